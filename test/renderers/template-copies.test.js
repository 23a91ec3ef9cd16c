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

const component = 'export const Tag = ({ label }: { label: string }) => <b>{label}</b>;';

/** The pages and diagnostics of the shop with some templates of a user's. */
async function siteWith(templates, options) {
  const root = shop({ 'theme/.keep': '', 'src/Tag.tsx': component, 'start.md': 'Begin here.', ...templates });
  const { diagnostics } = await build({
    ...everyPage,
    root,
    guides: 'start.md',
    templates: 'theme',
    ...options,
  });
  return { pages: pagesIn(root, 'out'), diagnostics };
}

describe('an unchanged copy of a built-in template', () => {
  const layouts = { files: {}, single: { singleFile: true }, api: { pages: 'api', input: 'src' } };
  const layoutOf = (name) => {
    if (name === 'md/single') return 'single';
    return /\/(?:api-|lists$)/.test(name) ? 'api' : 'files';
  };
  const originals = new Map();
  before(async () => {
    for (const [layout, options] of Object.entries(layouts))
      originals.set(layout, await siteWith({}, options));
  });

  for (const name of names) {
    it(`gives the same output for ${name}`, async () => {
      const layout = layoutOf(name);
      // The copy differs only in a call that prints nothing, which shows that the project reaches it.
      let isReached = false;
      const reach = () => {
        isReached = true;
      };
      const copy = { [`theme/${name}.ejs`]: `<% reach() %>${builtIn(name)}` };
      expect(await siteWith(copy, { ...layouts[layout], helpers: { reach } })).to.deep.equal(
        originals.get(layout),
      );
      expect(isReached).to.be.true;
    });
  }

  for (const [layout, options] of Object.entries(layouts)) {
    it(`gives the same output when all are copied, in the layout "${layout}"`, async () => {
      const site = await siteWith(copiesOf(names), options);
      expect(site).to.deep.equal({ pages: originals.get(layout).pages, diagnostics: [] });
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
