import { join } from 'node:path';
import { expect } from 'chai';
import { createHelpers } from '../../src/renderers/html/template-helpers.ts';
import { md } from '../../src/renderers/markdown/template-helpers.ts';
import { document, rendered } from '../support/docs.js';
import { read, tree } from '../support/files.js';
import { checkout } from '../support/hosts.js';

const manual = rendered(read(checkout, 'docs/templates.md'));
const samplesIn = (language) => manual.all(`code.language-${language}`).map((code) => code.textContent);

/** The names in the first column of a page's tables, without their arguments. */
const namesIn = (page) => page.texts('td:first-child code').map((name) => name.split('(')[0]);

describe('the manual of templates', () => {
  it('lists each md and html helper, and no other', () => {
    const helpers = [
      ...Object.keys(md).map((name) => `md.${name}`),
      ...Object.keys(createHelpers()).map((name) => `html.${name}`),
    ];
    expect(namesIn(manual).filter((name) => /^(md|html)\./.test(name))).to.have.members(helpers);
  });

  it('lists each helper and variable of a report', async () => {
    const { pages } = await document(
      { 'a.ts': '/** A. */\nexport const a = 1;', '../names.ejs': '<%- Object.keys(locals) %>' },
      { reports: [{ template: 'names.ejs', out: 'names.txt' }] },
    );
    const names = pages['names.txt'].split(',').filter((name) => name !== 'include' && name !== 'html');
    expect(names).to.include('groupBy');
    expect(namesIn(rendered(read(checkout, 'docs/reports.md')))).to.include.members(names);
  });

  it('lists each built-in template', () => {
    const templates = Object.keys(tree(join(checkout, 'templates')))
      .filter((path) => path.endsWith('.ejs'))
      .map((path) => path.replace(/^(md|html)\/|\.ejs$/g, ''));
    expect(namesIn(manual)).to.include.members(templates);
  });

  for (const [position, name] of ['summary.ejs', 'page.ejs'].entries())
    it(`shows what its ${name} gives`, async () => {
      const { pages, problems } = await document(
        { 'cart.ts': samplesIn('ts')[0], [`../theme/${name}`]: samplesIn('ejs')[position] },
        { templates: 'theme' },
      );
      expect(problems).to.deep.equal([]);
      expect(pages['cart.md']).to.include(samplesIn('md')[position]);
    });
});
