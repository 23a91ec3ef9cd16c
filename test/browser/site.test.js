import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { lookup } from 'mrmime';
import { seriousFindings, useBrowser } from '../support/browser.js';
import { buildSite, shop } from '../support/site.js';

describe('the site in a browser', () => {
  const open = useBrowser();
  const phone = { viewport: { width: 375, height: 700 } };
  let out;
  let guided;
  const at = (path) => pathToFileURL(join(out, path)).href;
  const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const [white, black] = ['rgb(255, 255, 255)', 'rgb(18, 21, 28)'];

  before(async () => {
    const markup = {
      'src/odd.js': '/** Quotes `</script><img src=x onerror=go()>` oddly. */\nexport const odd = 1;',
    };
    const rows = Array.from({ length: 25 }, (_, at) => `export const row${at + 10} = 0;`).join('\n');
    ({ out } = await buildSite({ ...shop, ...markup, 'src/many.js': rows }));
    const guides = {
      'docs/start.md':
        '# Start\n\nSee {@link Cart}.\n\n## Install\n\n```sh\nnpm i\n```\n\n## Use\n\n> [!TIP]\n> Go.',
      'docs/more/sizes.md': '# Sizes\n\n| A | B |\n| - | - |\n| 1 | 2 |',
    };
    guided = pathToFileURL((await buildSite({ ...shop, ...guides }, { guides: 'docs' })).out).href;
  });

  it('finds exact names first, then prefixes, parts, typos, text and CJK', async () => {
    const page = await open(at('index.html'));
    expect(await page.locator('script[src*=search]').count()).to.equal(0);
    await page.keyboard.press('/');
    await page.getByText('Type a name').waitFor();
    const firsts = {
      add: 'Cart.add',
      Item: 'Item',
      'cart.size': 'Cart.size',
      check: 'checkout',
      price: 'Cart.getTotalPrice',
      getToPr: 'Cart.getTotalPrice',
      gtp: 'Cart.getTotalPrice',
      chekcout: 'checkout',
      discount: 'Cart.getTotalPrice',
      'takes money': 'checkout',
      在庫: 'stock',
      '(*[': undefined,
      onerror: 'odd',
    };
    const found = {};
    for (const query of Object.keys(firsts)) {
      await page.getByRole('combobox').fill(query);
      [found[query]] = await page.locator('[role=option] b').allTextContents();
    }
    expect(found).to.eql(firsts);
    expect(await page.getByRole('option').textContent()).to.include('</script><img src=x');
  });

  it('draws further results as the reader moves down', async () => {
    const page = await open(at('index.html'));
    await page.keyboard.press('/');
    await page.keyboard.type('row');
    await page.getByText('25 results').waitFor();
    await page.getByRole('option').last().scrollIntoViewIfNeeded();
    await page.getByRole('option', { name: 'row29' }).waitFor();
    for (let step = 0; step < 26; step++) await page.keyboard.press('ArrowDown');
    expect(await page.locator('[aria-selected=true] b').textContent()).to.equal('row34');
  });

  it('searches by keyboard under a URL prefix', async () => {
    const server = createServer(async ({ url }, response) => {
      const contents = await readFile(join(out, url.replace('/docs/v1/', ''))).catch(() => undefined);
      response
        .writeHead(contents && url.startsWith('/docs/v1/') ? 200 : 404, { 'content-type': lookup(url) })
        .end(contents);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    try {
      const base = `http://127.0.0.1:${server.address().port}/docs/v1/`;
      const page = await open(`${base}pay/card/till.html`);
      await page.keyboard.press('Control+k');
      await page.keyboard.type('add');
      await page.getByRole('option').first().waitFor();
      for (const key of ['ArrowDown', 'ArrowUp', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
      await page.waitForURL(`${base}item.html#addaddress`);
      expect(await page.locator(':target').textContent()).to.equal('addAddress');
    } finally {
      server.close().closeAllConnections();
    }
  });

  it('follows the system theme, and applies a chosen one before there is a body', async () => {
    const page = await open(at('index.html'), { colorScheme: 'dark' });
    expect(await background(page)).to.equal(black);
    await page.getByRole('button', { name: 'Theme: system' }).click();
    expect(await background(page)).to.equal(white);
    await page.addInitScript(() => {
      new MutationObserver(() => {
        if (document.body) window.firstTheme ??= String(document.documentElement.dataset.theme);
      }).observe(document, { childList: true, subtree: true });
    });
    await page.reload();
    expect(await page.evaluate('firstTheme')).to.equal('light');
  });

  it('opens the sidebar at the current page, and leads to others', async () => {
    const page = await open(at('cart/Cart.html'));
    expect(await page.locator('.sidebar [aria-current=page]').textContent()).to.equal('Cart');
    await page.locator('.sidebar').getByText('pay/card').click();
    await page.getByRole('link', { name: 'till' }).click();
    await page.locator('.crumbs').getByText('pay', { exact: true }).click();
    await page.waitForURL(`${at('index.html')}#/pay`);
  });

  it('copies an example', async () => {
    const page = await open(at('cart/Cart.html'), { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.getByRole('button', { name: 'Copy' }).click();
    await page.getByText('Copied').waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).to.match(/^cart\.add\(.*line$/);
  });

  it('fits a phone, with the sidebar behind a button', async () => {
    const page = await open(at('cart/Cart.html'), phone);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(375);
    expect(await page.locator('.sidebar').isVisible()).to.equal(false);
    expect(await seriousFindings(page)).to.eql([]);
    await page.getByRole('button', { name: 'Menu' }).click();
    await page.locator('.sidebar').getByText('item').click();
    await page.waitForURL(at('item.html'));
  });

  it('is whole without JavaScript', async () => {
    const page = await open(at('index.html'), { javaScriptEnabled: false });
    await page.getByRole('link', { name: 'Cart.ts' }).click();
    expect(await page.locator('main').innerText()).to.include('Puts an item in.');
    expect(await page.getByRole('button').count()).to.equal(0);
  });

  it('shows the guides in the sidebar, and finds their headings', async () => {
    const page = await open(`${guided}/index.html`);
    await page.locator('.sidebar').getByText('Start').click();
    await page.waitForURL(`${guided}/guides/start.html`);
    await page.keyboard.press('/');
    await page.keyboard.type('install');
    await page.keyboard.press('Enter');
    await page.waitForURL(`${guided}/guides/start.html#install`);
  });

  for (const colorScheme of ['light', 'dark']) {
    it(`has no serious accessibility finding on a guide when ${colorScheme}`, async () => {
      const page = await open(`${guided}/guides/start.html`, { colorScheme });
      expect(await seriousFindings(page)).to.eql([]);
      await page.goto(`${guided}/index.html`);
      expect(await seriousFindings(page)).to.eql([]);
    });

    it(`has no serious accessibility finding when ${colorScheme}`, async () => {
      const page = await open(`${at('cart/Cart.html')}#cartadd`, { colorScheme });
      expect(await seriousFindings(page)).to.eql([]);
      await page.goto(at('index.html'));
      expect(await seriousFindings(page)).to.eql([]);
      await page.keyboard.press('/');
      await page.keyboard.type('t');
      await page.getByRole('option').first().waitFor();
      expect(await seriousFindings(page)).to.eql([]);
    });
  }
});
