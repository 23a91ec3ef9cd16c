import { expect } from 'chai';
import { build } from '../../src/index.ts';
import { brief } from '../support/docs.js';
import { tree } from '../support/files.js';
import { released, shop } from './shop.js';

const scene = { name: 'scene', extensions: ['.scene'], doc: ['##'] };
const menu = { sources: ['menu.js'], root: 'menu' };
const fixes = { template: 'bugfixes', out: 'fixes.md' };
const files = {
  'src/stage.scene': '## Opens.\nscene Intro',
  'src/bytes.js': Buffer.from('/** \x82\xa0 */\nexport class Bytes {}', 'latin1'),
  'src/mood.js':
    '/** @internal */\nexport class Secret {}\n/** See {@link Lost}.\n * @mood calm */\nexport class Mood {}',
  'theme/index.ejs': '<%= locals.word %> <%= locals.shout?.() %>',
  'API.md': '<!-- docspout:start -->\n<!-- docspout:end -->\n',
};

/** For each option: a value, and the other options that it needs to make a difference. */
const effective = {
  input: ['src/parts'],
  exclude: [['*.py']],
  out: ['elsewhere'],
  format: ['json'],
  extension: ['mdx'],
  encoding: ['shift_jis'],
  languages: [[scene]],
  tags: [[{ tag: 'mood', label: 'Feeling' }]],
  entry: ['src/cart.ts'],
  show: [{ internal: true }],
  sort: ['name'],
  title: ['Shop'],
  sourceLink: ['https://example.org/{path}#L{line}'],
  frontMatter: [true],
  singleFile: [true],
  templates: ['theme'],
  helpers: [{ shout: () => 'HEY' }, { templates: 'theme' }],
  data: [{ word: 'hey' }, { templates: 'theme' }],
  logo: ['shot.svg', { format: 'html' }],
  css: ['shop.css', { format: 'html' }],
  readme: ['README.md', { format: 'html' }],
  reports: [[fixes]],
  issueLink: ['https://example.org/{issue}', { reports: [fixes] }],
  inject: ['API.md'],
  catalogs: [[menu]],
  tagRules: [{ mandatory: ['since'] }],
  diagnostics: [{ 'broken-link': 'error' }],
  strict: [true],
  force: [true, { out: '.', input: 'src/parts', reports: [{ ...fixes, out: 'API.md' }] }],
  cache: ['kept'],
};

/** The other forms that values may have, and the options that `build()` takes without using them. */
const accepted = {
  input: [['src/parts', 'src/*.ts']],
  format: ['md', 'html', ['md', 'html', 'json']],
  extension: ['.mdx', { md: 'mdx', html: 'htm', json: 'txt' }],
  entry: [['src/parts/box.ts']],
  show: [{ private: true, protected: false, ignored: true, undocumented: false, unexported: false }],
  sort: ['source', 'kind'],
  frontMatter: [false, 'docusaurus', 'vitepress', 'starlight', { draft: true }, ({ title }) => ({ title })],
  css: [['shop.css']],
  tags: [
    ['text', 'typed', 'named', 'modifier', 'code', 'list', 'image', 'layout'].map((syntax) => ({
      tag: `my${syntax}`,
      syntax,
    })),
    [{ tag: 'a', synonyms: ['b'], children: [{ tag: 'c', partial: 'c' }], render: () => '' }],
  ],
  languages: [
    [
      {
        ...scene,
        filenames: ['Scenefile'],
        trailingDoc: ['##<'],
        moduleDoc: ['##!'],
        comments: ['#', ['(*', '*)']],
        nested: true,
        strings: ['"', ['[[', ']]'], { open: '<<', close: '>>', escape: '\\', multiline: true }],
        declaration: [
          /^act (?<name>\w+)/,
          { pattern: /^(?<name>\w+)/, kind: 'method', within: 'class', ifDocumented: true },
        ],
        paramOrder: 'type-first',
        preprocess: (comment) => comment,
      },
    ],
    [{ name: 'scene', extensions: ['.scene'], extractor: () => [], declaration: /^(?<name>\w+)/ }],
  ],
  reports: [
    [
      { template: 'deprecations', inject: 'API.md' },
      { template: 'theme/index.ejs', out: 'own.md' },
    ],
  ],
  catalogs: [
    [
      {
        ...menu,
        define: ['BETA', 'os=iOS'],
        allFlags: true,
        nameFields: ['title'],
        title: 'Menu',
        page: 'lists/menu',
        stages: [{ source: () => undefined, value: () => undefined, catalog: () => undefined }],
      },
    ],
  ],
  tagRules: [{ allowed: ['param'], order: ['param', 'returns'], severity: 'warning' }],
  minCoverage: [80],
  diagnostics: [{ 'broken-link': 'off', 'missing-image': 'warning' }],
  cache: [true],
  workers: [0, 1],
  emit: [true, '[name].md'],
};

/** All that a build leaves and reports. */
async function resultOf(options) {
  const root = shop(files);
  const { diagnostics } = await build({ root, cache: false, ...options });
  return { files: tree(root), diagnostics };
}

describe('the options of 0.1.0', () => {
  it('are all tried here', () => {
    const fields = released('exports').docspout.types.filter((name) => name.startsWith('Options.'));
    expect({ root: 'in every build', ...effective, ...accepted }).to.have.keys(
      fields.map((name) => name.replace('Options.', '')),
    );
  });

  for (const [name, [value, others]] of Object.entries(effective)) {
    it(`include ${name}, which makes a difference`, async () => {
      expect(await resultOf({ ...others, [name]: value })).not.to.deep.equal(await resultOf(others));
    });
  }

  for (const [name, values] of Object.entries(accepted)) {
    it(`include every form of ${name}`, async () => {
      for (const value of values) {
        const root = shop(files);
        const options = { root, input: 'src/parts', cache: false, [name]: value };
        expect((await build(options)).diagnostics.map(brief)).to.deep.equal([]);
      }
    });
  }
});
