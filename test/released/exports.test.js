import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'chai';
import { read } from '../support/files.js';
import { checkout } from '../support/hosts.js';
import { released } from './shop.js';
import { typesIn } from './surface.js';

const entries = released('exports');
const { exports, bin } = JSON.parse(read(checkout, 'package.json'));
const typesFileOf = (entry) => join(checkout, exports[entry.replace('docspout', '.')].types);

describe('the exports of 0.1.0', () => {
  for (const [entry, { values }] of Object.entries(entries)) {
    it(`can be imported from ${entry}`, async () => {
      const module = await import(entry);
      const found = Object.entries(module).map(([name, value]) => `${name}: ${typeof value}`);
      expect(found).to.include.members(values);
    });
  }

  it('have their types, with every field', () => {
    const names = Object.keys(entries);
    const found = typesIn(names.map(typesFileOf));
    const missing = names.flatMap((entry, at) =>
      entries[entry].types.filter((name) => !found[at].includes(name)).map((name) => `${entry} ${name}`),
    );
    expect(missing).to.deep.equal([]);
  });

  it("include the schema, package.json, the command and the types of the loader's queries", () => {
    const require = createRequire(import.meta.url);
    expect(require('docspout/schema/file-docs.schema.json')).to.have.property('$schema');
    expect(require('docspout/package.json')).to.include({ name: 'docspout' });
    expect(bin).to.have.property('docspout');
    const queries = read(typesFileOf('docspout/client')).match(/(?<=declare module ')[^']+/g);
    expect(queries).to.include.members(['*?docs', '*?docs=md', '*?docs=html']);
  });
});
