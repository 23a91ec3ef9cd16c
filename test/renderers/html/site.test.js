import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { parseHTML } from 'linkedom';
import { checkLinks } from '../../../scripts/check-links.js';
import loader from '../../../src/loader/index.ts';
import { folder, read, tree, write } from '../../support/files.js';
import { buildSite, shop } from '../../support/site.js';

const select = (html, selector, attribute) =>
  [...parseHTML(html).document.querySelectorAll(selector)].map((element) =>
    attribute ? element.getAttribute(attribute) : element.textContent,
  );
const commented = (text) => ({ 'src/a.js': `/**\n${text}\n*/\nexport function a() {}` });

describe('the HTML site', () => {
  it('has a page for each source, a home page and shared assets', async () => {
    const { result } = await buildSite(shop);
    expect(result.diagnostics).to.eql([]);
    expect(result.outputs.toSorted().join(' ')).to.equal(
      'assets/navigation.js assets/search-data.js assets/search.js assets/site.css assets/site.js assets/versions.js cart/Cart.html index.html item.html pay/card/till.html',
    );
  });

  it('shows breadcrumbs, contents, badges, linked types and source links', async () => {
    const { out } = await buildSite(shop, { sourceLink: 'https://git.test/{path}#L{line}' });
    const page = read(out, 'cart/Cart.html');
    expect(select(page, '.crumbs > *')).to.eql(['Shop', 'cart', 'Cart.ts']);
    expect(select(page, '.contents a')).to.eql(['Cart', 'size', 'add', 'getTotalPrice']);
    expect(select(page, '.badge')).to.include.members([
      'typescript',
      'since 1.2',
      'linux',
      'macos',
      'deprecated',
    ]);
    expect(select(page, '.signature a', 'href')).to.eql(['../item.html#item', '#cart']);
    expect(select(page, '.symbol .source', 'href')[0]).to.equal('https://git.test/src/cart/Cart.ts#L7');
    expect(select(page, '[data-version-switcher]')).to.eql(['']);
  });

  const awkward = {
    ...shop,
    'src/a b/50% #1 "é".ts':
      '/**\n * # stock\n * # Content\n * @category cart\n */\nexport const __proto__ = 1, stock = 2;',
    'src/index.ts':
      "/** See [elsewhere](/guide/start), [there](guide) and ![a lost picture](lost.png). */\nexport const $ = 1;\nexport * from './item';\nexport * from './cart/Cart';",
  };
  for (const options of [{}, { singleFile: true }, { entry: 'src/index.ts' }]) {
    it(`has no dead link and no doubled anchor with ${JSON.stringify(options)}`, async () => {
      const { count, problems } = checkLinks((await buildSite(awkward, options)).out);
      expect(problems).to.eql([]);
      expect(count).to.be.above(30);
    });
  }

  it('has a link checker that finds a dead page and a dead anchor', async () => {
    const { out } = await buildSite(commented('[b](./b.html) [c](#c)'));
    expect(checkLinks(out).problems).to.eql(['a.html: ./b.html', 'a.html: #c']);
  });

  it('rewrites no other page for a new source, and equals a clean build', async () => {
    const { root, out, again } = await buildSite(shop);
    const more = { 'src/cart/coupon.ts': '/** Money off. */\nexport class Coupon {}' };
    write(root, more);
    expect((await again()).written.toSorted()).to.eql([
      'assets/navigation.js',
      'assets/search-data.js',
      'cart/coupon.html',
      'index.html',
    ]);
    more['src/cart/coupon.ts'] = '/** Money off. */\nexport function coupon() {}';
    write(root, more);
    await again();
    expect(tree(out)).to.eql(tree((await buildSite({ ...shop, ...more })).out));
    rmSync(join(root, 'src/cart/coupon.ts'));
    await again();
    expect(tree(out)).to.eql(tree((await buildSite(shop)).out));
  });

  it('keeps text as text in titles, attributes and code', async () => {
    const text = '"><x-tag>';
    const source = `/**\n * ${text}\n * @param {${text}} [b='${text}'] ${text}\n * @since ${text}\n * @os ${text}\n * @category ${text}\n */\nexport function a(b = '${text}') {}\n/** C. */\nexport class C { '${text}' = 1; '${text}2'() {} }`;
    const { out } = await buildSite({ 'src/a.js': source }, { title: text });
    for (const name of ['a.html', 'index.html']) expect(read(out, name)).not.to.include('<x-tag');
    expect(select(read(out, 'a.html'), '.brand')).to.eql([text]);
  });

  it('shows the images of tags and of prose', async () => {
    const files = {
      ...commented('![Plan](plan.png)\n@screen shot.png The shop\n@Img [art/door.png, Door]'),
      'src/plan.png': 'P',
      'src/shot.png': 'S',
      'art/door.png': 'D',
    };
    const { out } = await buildSite(files);
    expect(select(read(out, 'a.html'), 'main img', 'src')).to.eql([
      'data:image/png;base64,UA==',
      'door.png',
      'shot.png',
    ]);
  });

  it('embeds no image from outside the project', async () => {
    const outside = folder({ 'private.png': 'P' }).split(/[\\/]/).at(-1);
    const { out } = await buildSite(commented(`![Alt](../../${outside}/private.png)`));
    expect(select(read(out, 'a.html'), 'main img')).to.eql([]);
  });

  it('takes a README, a logo and style sheets, and follows their changes', async () => {
    const files = {
      ...shop,
      'README.md': '<h1 align="center">Hi</h1>\n\n## Use\n\n[Terms](LICENSE)',
      'l.svg': '<svg/>',
      'a/site.css': 'a{}',
    };
    const options = {
      readme: 'README.md',
      logo: 'l.svg',
      css: 'a/site.css',
      sourceLink: 'https://git.test/{path}#L{line}',
    };
    const { root, out, again } = await buildSite(files, options);
    expect(select(read(out, 'index.html'), 'h1')).to.eql(['Hi']);
    expect(select(read(out, 'index.html'), '.readme a', 'href')).to.eql(['https://git.test/LICENSE']);
    expect(select(read(out, 'cart/Cart.html'), 'link', 'href')).to.eql([
      '../assets/logo.svg',
      '../assets/site.css',
      '../assets/site-2.css',
    ]);
    write(root, { 'README.md': '# Ho', 'a/site.css': 'b{}' });
    expect((await again()).written).to.eql(['index.html', 'assets/site-2.css']);
  });

  it('reports a README, logo or style sheet that is missing', async () => {
    const { result } = await buildSite(shop, { readme: 'a.md', logo: 'b.png', css: 'c.css' });
    expect(result.diagnostics.map(({ code, path }) => `${code} ${path}`)).to.eql([
      'unreadable-file a.md',
      'unreadable-file b.png',
      'unreadable-file c.css',
    ]);
  });

  it('lets one template be replaced', async () => {
    const files = { ...shop, 'theme/html/params.ejs': '<aside><%= label %></aside>' };
    const { out } = await buildSite(files, { templates: 'theme' });
    expect(select(read(out, 'cart/Cart.html'), 'aside')).to.eql(['Parameters', 'Returns']);
  });

  it('gives the loader a sanitized fragment', async () => {
    const rootContext = folder();
    const context = {
      rootContext,
      resourcePath: join(rootContext, 'a.js'),
      resourceQuery: '?docs=html',
      getOptions: () => ({}),
      addDependency() {},
    };
    const module = await loader.call(context, commented('<b>Bold</b> <img src=x onerror=go()>')['src/a.js']);
    const fragment = JSON.parse(module.slice('export default '.length, -2));
    expect(fragment).to.match(/^<article[^]*<\/article>\n$/);
    expect(fragment).to.include('<p><b>Bold</b> &lt;img src=x onerror=go()&gt;</p>');
  });
});
