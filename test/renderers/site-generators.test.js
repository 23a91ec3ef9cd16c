import { expect } from 'chai';
import { document, rendered } from '../support/docs.js';

/** The path of the page that each of some sources gets. */
async function pathsFor(frontMatter, stems, options) {
  const sources = stems.map((stem, at) => [`${stem}.ts`, `/** Text. */\nexport function only${at}() {}`]);
  const { pages } = await document(Object.fromEntries(sources), { frontMatter, ...options });
  return stems.map((_, at) => Object.keys(pages).find((path) => pages[path].includes(`## only${at}`)));
}

describe('pages for a site generator', () => {
  const cases = {
    docusaurus: {
      _util: 'util-2',
      util: 'util',
      '__tests__/__init__': 'tests/init',
      'cart/cart': 'cart/cart-2',
      'cart/index': 'cart/index',
      'shop/shop': 'shop/shop',
      out: 'out-2',
      '01-setup': '01-setup',
      setup: 'setup-2',
      '(auth)/page': 'auth/page',
    },
    vitepress: { 'routes/[id]': 'routes/id', _util: '_util', 'a/b': 'a/b', a_b: 'a_b-2', 'c#': 'c' },
    starlight: { _util: 'util', '_a/B': '_a/B', cart: 'cart-2', 'cart/index': 'cart/index', $: 'page' },
  };
  for (const [generator, routes] of Object.entries(cases))
    it(`keep their paths unless ${generator} would lose them`, async () => {
      const expected = Object.values(routes).map((route) => `${route}.md`);
      expect(await pathsFor(generator, Object.keys(routes))).to.deep.equal(expected);
    });

  it('keep all paths when no generator is named', async () => {
    expect(await pathsFor(true, ['_util', '[id]'])).to.deep.equal(['_util.md', '[id].md']);
  });

  it('link by address for Starlight', async () => {
    const { pages } = await document(
      {
        'shop/Price.ts':
          '/** {@link total}, {@link price}, [home](../index.md) */\nexport function price() {}',
        'cart/index.ts': '/** {@link price} */\nexport function total() {}',
      },
      { frontMatter: 'starlight' },
    );
    const urls = (path) => rendered(pages[path]).links.map((link) => link.split(' → ')[1]);
    expect(urls('shop/Price.md')).to.deep.equal(['../../cart/#total', '#price', '../../']);
    expect(urls('cart/index.md')).to.deep.equal(['../shop/price/#price']);
    expect(urls('index.md')).to.deep.equal(['cart/', 'shop/price/']);
  });

  it('give API pages whose names a generator confuses an address each', async () => {
    const source = '/** {@link $Box} */\nexport class Box {}\n/** B. */\nexport class $Box {}';
    const options = { frontMatter: 'starlight', pages: 'api', entry: 'src/index.ts' };
    const { pages } = await document({ 'index.ts': source }, options);
    expect(pages).to.have.keys('index.md', 'Box.md', '$Box-2.md');
    expect(rendered(pages['Box.md']).links).to.deep.equal(['$Box → ../box-2/']);
  });

  const pageFor = async (frontMatter, source) =>
    (await document({ 'a.ts': source }, { frontMatter })).pages['a.md'];

  it('have anchors that Docusaurus knows, and no link to that of a title', async () => {
    const page = await pageFor('docusaurus', '/** {@link ./a.ts} */\nexport class A { /** B. */ b = 1; }');
    expect(page).to.include('mdx: {"format":"mdx"}\n---\n\nimport Link from \'@docusaurus/Link\';\n\n# a.ts');
    expect(page).to.include('| <Link id="ab" />').and.to.include('](#)');
  });

  it('keep the marks in a heading from changing its anchor', async () => {
    const source = "/** A. */\nexport class A { 'on:b--c'() {} }";
    expect(await pageFor('docusaurus', source)).to.match(/^### .*on\\:b--c/m);
    expect(await pageFor('starlight', source)).to.match(/^### .*on:b\\-\\-c/m);
  });

  it('have no link to localhost that VitePress would stop at', async () => {
    const page = await pageFor(
      'vitepress',
      '/** At http://localhost:1 or [b](http://localhost:2). */\nexport let a;',
    );
    expect(page).to.include('At http\\://localhost:1 or [b](http://Localhost:2).');
  });

  it('are refused with a message when a frontMatter function gives no fields', async () => {
    const fail = () => expect.fail('Oh');
    for (const frontMatter of [() => undefined, () => 'title: A', async () => ({}), fail]) {
      const error = await document({ 'a.ts': '/** A. */\nexport let a;' }, { frontMatter }).catch(
        (each) => each,
      );
      expect(`${error.name}: ${error.message}`).to.match(/^ConfigError: .*"frontMatter".* a\.md/);
    }
  });
});
