import { join } from 'node:path';
import { expect } from 'chai';
import { build } from '../../src/index.ts';
import { read } from '../support/files.js';
import { checkout } from '../support/hosts.js';
import { everyPage, released, shop } from './shop.js';
import { templateData } from './surface.js';

/** What the lists in `expected` have and those in `found` lack, as `key: name`. */
const missingFrom = (found, expected) =>
  Object.entries(expected).flatMap(([key, names]) =>
    names.filter((name) => !found[key]?.includes(name)).map((name) => `${key}: ${name}`),
  );

describe('the templates of 0.1.0', () => {
  const expected = released('templates');
  let found;
  before(async () => {
    found = await templateData(build, join(checkout, 'templates'));
  });

  it('can each be replaced under its name', () => {
    expect(found.diagnostics).to.deep.equal([]);
    expect(found.variables).to.include.keys(Object.keys(expected.variables));
  });

  it('get all their variables', () => {
    expect(missingFrom(found.variables, expected.variables)).to.deep.equal([]);
  });

  it('get every field of their data, and every helper', () => {
    expect(missingFrom(found.fields, expected.fields)).to.deep.equal([]);
  });
});

describe("a user's template for 0.1.0", () => {
  /** Each is the template that it replaces, its text, an output, and some of what that output must hold. */
  const cases = {
    'a Markdown symbol without its group': [
      'md/page',
      '<%- include("symbol", { symbol: page.symbols[0] }) %>',
      'parts/box.md',
      'Opens the lid.',
    ],
    'a table of parameters of its own': [
      'md/index',
      '<%- include("params", { label: "Flags", params: [{ name: "fast", description: "Hurries." }] }) %>',
      'index.md',
      '| `fast` | Hurries. |',
    ],
    'an HTML symbol without `lead`': [
      'html/page',
      '<%- include("symbol", { symbol: page.symbols[0] }) %>',
      'parts/box.html',
      'id="boxopen"',
    ],
    'HTML groups without `lead`': [
      'html/page',
      '<%- include("groups", { groups: page.groups }) %>',
      'parts/box.html',
      'id="boxopen"',
    ],
    'an HTML section without `symbol`': [
      'html/page',
      '<%- include("section", { section: page.symbols[0].sections[0] }) %>',
      'parts/box.html',
      'Holds things.',
    ],
    'the header with only what the frame has': [
      'html/layout',
      '<%- include("header") %><%- content %>',
      'index.html',
      'class="brand"',
    ],
    'the items of a catalog without their section': [
      'catalog/md',
      '<%- include("md-item", { item: catalog.sections[0].items[0] }) %>',
      'catalogs/menu.md',
      '**Slow link**',
    ],
    'one report in another, without `heading`': [
      'reports/deprecations',
      '<%- include("reports/bugfixes") %>',
      'deprecated.html',
      'Rounds tax up.',
    ],
  };
  for (const [what, [name, text, output, shown]] of Object.entries(cases)) {
    it(`may include ${what}`, async () => {
      const root = shop({ [`theme/${name}.ejs`]: text });
      expect((await build({ ...everyPage, root, templates: 'theme' })).diagnostics).to.deep.equal([]);
      expect(read(root, 'out', output)).to.include(shown);
    });
  }

  it('may have data under a name that other templates get from docspout', async () => {
    const root = shop({ 'theme/md/index.ejs': '<%= label %> <%= level %> <%= data.label %>' });
    await build({ ...everyPage, root, templates: 'theme', data: { label: 'beta', level: 3 } });
    expect(read(root, 'out/index.md')).to.equal('beta 3 beta');
  });
});
