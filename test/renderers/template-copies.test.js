import { join } from 'node:path';
import { expect } from 'chai';
import { build } from '../../src/index.ts';
import { everyPage, shop, templatesIn } from '../released/shop.js';
import { pagesIn } from '../support/docs.js';
import { read } from '../support/files.js';
import { checkout } from '../support/hosts.js';

const names = templatesIn(join(checkout, 'templates'));
const builtIn = (name) => read(checkout, 'templates', `${name}.ejs`);
const copiesOf = (some) => Object.fromEntries(some.map((name) => [`theme/${name}.ejs`, builtIn(name)]));

/** The pages and diagnostics of the shop with some templates of a user's. */
async function siteWith(templates, options) {
  const root = shop({ 'theme/.keep': '', ...templates });
  const { diagnostics } = await build({ ...everyPage, root, templates: 'theme', ...options });
  return { pages: pagesIn(root, 'out'), diagnostics };
}

describe('an unchanged copy of a built-in template', () => {
  const originals = new Map();
  before(async () => {
    for (const singleFile of [false, true]) originals.set(singleFile, await siteWith({}, { singleFile }));
  });

  for (const name of names) {
    it(`gives the same output for ${name}`, async () => {
      const singleFile = name === 'md/single';
      // The copy differs only in a call that prints nothing, which shows that the project reaches it.
      let isReached = false;
      const reach = () => {
        isReached = true;
      };
      const copy = { [`theme/${name}.ejs`]: `<% reach() %>${builtIn(name)}` };
      expect(await siteWith(copy, { singleFile, helpers: { reach } })).to.deep.equal(
        originals.get(singleFile),
      );
      expect(isReached).to.be.true;
    });
  }

  for (const singleFile of [false, true]) {
    it(`gives the same output when all are copied, ${singleFile ? 'with' : 'without'} singleFile`, async () => {
      const site = await siteWith(copiesOf(names), { singleFile });
      expect(site).to.deep.equal({ pages: originals.get(singleFile).pages, diagnostics: [] });
    });
  }

  for (const format of ['md', 'html']) {
    it(`may stand straight in the folder when ${format} is the first format`, async () => {
      const own = names.filter((name) => name.startsWith(`${format}/`));
      const copies = Object.fromEntries(
        own.map((name) => [`${name.replace(format, 'theme')}.ejs`, builtIn(name)]),
      );
      expect(await siteWith(copies, { format })).to.deep.equal(await siteWith({}, { format }));
    });
  }
});
