import { expect } from 'chai';
import { build } from '../../src/index.ts';
import { brief, document, rendered } from '../support/docs.js';
import { folder, read, write } from '../support/files.js';
import { checkout } from '../support/hosts.js';

const shopApi = read(checkout, 'test/renderers/fixtures/api-v1/api.json');
const shop = { api: 'shop.json', url: 'https://shop.example/api' };

/** The links to other projects in the docs of one source, and the problems of its build. */
async function linksOf(source, externalLinks, options = {}) {
  const sources = { 'index.ts': source, '../shop.json': shopApi, ...options.sources };
  const { pages, result } = await document(sources, { externalLinks, pages: options.pages });
  const { links } = rendered(Object.values(pages).join('\n'));
  const urls = links.map((link) => link.split(' → ')[1]).filter((url) => /^(https:|\/)/.test(url));
  return { urls: [...new Set(urls)], problems: result.diagnostics };
}

const mention = (...names) =>
  `/** ${names.map((name) => `{@link ${name}}`).join(' ')} */\nexport function f() {}`;

describe('externalLinks', () => {
  for (const pages of ['files', 'api']) {
    it(`links imported and other names, in comments and in types, with pages: '${pages}'`, async () => {
      const source = `import { FC as View } from 'react';
import { Cart } from 'shop';
/**
 * See {@link Observable} and {@link Cart.add}.
 * @param view The view.
 * @param cart The cart.
 * @param steps The steps.
 */
export function show(view: View, cart: Cart, steps: Subject) {}`;
      const links = {
        react: 'https://react.example/{name}',
        Observable: 'https://rx.example/observable',
        Subject: '/rx/{name}',
        shop,
      };
      expect(await linksOf(source, links, { pages })).to.deep.equal({
        urls: [
          'https://rx.example/observable',
          'https://shop.example/api/Cart.html#add',
          'https://react.example/FC',
          'https://shop.example/api/Cart.html',
          '/rx/Subject',
        ],
        problems: [],
      });
    });
  }

  it('fills in the parts of a qualified name', async () => {
    const links = {
      'com.example': 'https://j.example/{path}/{name}.html#{member}',
      numpy: 'https://n.example/{qualified}.html',
    };
    const source = mention('com.example.util.Lists', 'com.example.util.Lists#of', 'numpy.linalg.norm');
    expect((await linksOf(source, links)).urls).to.deep.equal([
      'https://j.example/com/example/util/Lists.html',
      'https://j.example/com/example/util/Lists.html#of',
      'https://n.example/numpy.linalg.norm.html',
    ]);
  });

  it('takes the most exact key, and no key that is only the start of a word', async () => {
    const imports = "import React, { Ref, Key } from 'react';\nimport { Root } from 'react-dom';\n";
    const links = { react: '/react/{name}', 'react.Ref': '/refs', Key: '/keys' };
    const { urls } = await linksOf(imports + mention('React.FC', 'Ref', 'Key', 'Root', 'React'), links);
    expect(urls).to.deep.equal(['/react/FC', '/refs', '/keys']);
  });

  it('takes a name from a wildcard import only if a key has that very name', async () => {
    const java = 'import org.example.*;\n/** {@link Lists} {@link Maps} */\npublic class A {}';
    const links = { 'org.example': '/all/{name}', 'org.example.Lists': '/lists' };
    expect((await linksOf('', links, { sources: { 'A.java': java } })).urls).to.deep.equal(['/lists']);
  });

  it("leaves the project's own names alone", async () => {
    const { urls } = await linksOf(`export class Cart {}\n${mention('Cart')}`, { Cart: '/other', shop });
    expect(urls).to.deep.equal([]);
  });

  it('finds the modules, other names and inherited members of another docspout project', async () => {
    const imports = "import * as all from 'shop';\nimport { Basket } from 'shop';\n";
    const source = imports + mention('all', 'all.units.weigh', 'Basket.clear', 'limit', 'Basket.nothing');
    const { urls, problems } = await linksOf(source, { shop: { ...shop, url: '/shop/', extension: '' } });
    expect(urls).to.deep.equal(['/shop/', '/shop/units/weigh', '/shop/Box#clear', '/shop/#limit']);
    expect(problems).to.deep.equal([]);
  });

  it('gives no link at all when it is false', async () => {
    expect((await linksOf(mention('Promise'), false)).urls).to.deep.equal([]);
  });

  it('keeps a link on the named site, whatever routes the api.json has', async () => {
    const sources = { '../shop.json': shopApi.replaceAll('"route": "Cart"', '"route": "/a b/(c)"') };
    const { urls } = await linksOf(mention('Cart'), { shop: { ...shop, url: '/' } }, { sources });
    expect(urls).to.have.lengthOf(1);
    expect(decodeURI(urls[0])).to.equal('/a b/(c).html');
  });

  const faults = {
    'is missing': [undefined, 'it is missing'],
    'is cut off': [shopApi.slice(0, 99), 'it is not valid JSON'],
    'is a model': ['{ "schemaVersion": 1 }', 'it is not an api.json'],
    'is newer': ['{ "apiVersion": 2 }', 'a newer docspout wrote it'],
    'has a wrong field': [shopApi.replace('"route": "Cart"', '"route": 3'), 'it is damaged'],
  };
  for (const [fault, [text, cause]] of Object.entries(faults)) {
    it(`reports an api.json that ${fault}`, async () => {
      const sources = text === undefined ? {} : { '../bad.json': text };
      const { problems } = await linksOf(mention(), { shop: { ...shop, api: 'bad.json' } }, { sources });
      expect(problems.map(brief)).to.deep.equal(['invalid-api bad.json:1:1']);
      expect(problems[0].message).to.include(cause);
    });
  }

  it('renders a cached page again when the api.json changes', async () => {
    const root = folder({ 'src/a.ts': mention('Cart'), 'shop.json': shopApi });
    const options = { root, out: 'out', cache: 'cache', externalLinks: { shop } };
    await build(options);
    write(root, { 'shop.json': shopApi.replaceAll('"route": "Cart"', '"route": "Trolley"') });
    expect((await build(options)).written).to.deep.equal(['a.md']);
    expect(read(root, 'out/a.md')).to.include('https://shop.example/api/Trolley.html');
  });

  const mistakes = [
    [{ a: 'javascript:void(0)' }, '"externalLinks.a" must be a URL that starts with'],
    [{ a: '../other/' }, '"externalLinks.a" must be a URL that starts with'],
    [{ a: 'https://a.example/{nmae}' }, '"externalLinks.a" has {nmae} in it'],
    [{ a: { api: 'api.json' } }, '"externalLinks.a.url" must be a URL'],
    [{ a: { api: 'api.json', url: '/a#b' } }, '"externalLinks.a.url" must be the address of a folder'],
  ];
  for (const [externalLinks, message] of mistakes) {
    it(`refuses ${JSON.stringify(externalLinks)}`, async () => {
      const error = await build({ externalLinks }).catch((thrown) => thrown);
      expect(error.message).to.include(message);
    });
  }
});
