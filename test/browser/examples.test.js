import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { seriousFindings, useBrowser } from '../support/browser.js';
import { folder } from '../support/files.js';
import { checkout, project, run } from '../support/hosts.js';

/** Builds an example with its own config, less the minifier, and gives the URL of its page. */
async function buildExample(root) {
  const out = folder();
  const webpack = join(checkout, 'node_modules/webpack/bin/webpack.js');
  const flags = ['--no-optimization-minimize', '--fail-on-warnings', '--output-path', out];
  const { code, stdout, stderr } = await run(root, [webpack, ...flags]);
  expect(code, stdout + stderr).to.equal(0);
  return pathToFileURL(join(out, 'index.html')).href;
}

describe('the examples in a browser', () => {
  const open = useBrowser();

  it('webpack: shows a component beside its docs, with a control for each documented property', async () => {
    const root = project({});
    const filter = (path) => !path.endsWith('node_modules');
    cpSync(join(checkout, 'examples/webpack'), root, { recursive: true, filter });
    const page = await open(await buildExample(root));

    expect(await page.locator('#controls code').allTextContents()).to.eql([
      'value',
      'max',
      'label',
      'disabled',
    ]);
    expect(await page.textContent('#reference')).to.contain('Lets a customer rate a product with stars.');
    await page.getByLabel('How many stars there are.').fill('7');
    await page.getByLabel('6 of 7').check();
    expect(await page.getByLabel('How many stars are lit.').inputValue()).to.equal('6');
    expect(await seriousFindings(page)).to.eql([]);
  });

  describe('playground', () => {
    let url;
    before(async () => (url = await buildExample(join(checkout, 'examples/playground'))));
    const texts = (page, selector) => page.locator(selector).allTextContents();

    it('shows tokens, JSON and the result for any markers, as one types', async () => {
      const page = await open(url);
      await page.getByLabel('Opens with').fill('(*!');
      await page.getByLabel('Closes with').fill('*)');
      await page.fill('#source', '(*! Pours *tea*.\n    @param {int} [ml=200] Amount. *)');

      expect(await texts(page, '#tokens .token:not(.text)')).to.eql([
        '(*!',
        '*)',
        'param',
        'int',
        'ml',
        '200',
      ]);
      expect(JSON.parse(await page.textContent('#json'))).to.eql({
        description: 'Pours *tea*.',
        tags: [
          { tag: 'param', type: 'int', name: 'ml', optional: true, default: '200', description: 'Amount.' },
        ],
      });
      expect(await texts(page, '#rendered :is(em, dt, dd)')).to.eql(['tea', 'ml int = 200', 'Amount.']);
      expect(await texts(page, '#problems p')).to.eql([]);
    });

    it('says what is wrong, and keeps markup as text', async () => {
      const page = await open(url);
      await page.fill(
        '#source',
        '/** <script>x</script> <b onclick="x">b</b> [l](javascript:x)\n * @param {open',
      );
      const [unclosed, malformed] = await texts(page, '#problems p');
      expect(unclosed).to.equal('The comment does not end with */.');
      expect(malformed).to.match(/^Line 2: /);
      expect(await page.textContent('#rendered')).to.contain('<script>x</script> <b onclick="x">b</b> l');
      expect(await page.locator('main :is(script, a, [onclick])').count()).to.equal(0);

      await page.getByLabel('Opens with').fill('');
      await page.fill('#source', '');
      expect(await texts(page, '#problems p')).to.eql(['Give an opening marker.']);
    });

    it('has clean samples, and fits a phone in the dark', async () => {
      const page = await open(url, { colorScheme: 'dark', viewport: { width: 375, height: 700 } });
      for (const [name, shown] of [
        ['Layout tags', 'Hard'],
        ['Line comments', 'macos'],
        ['JSDoc', 'RangeError'],
      ]) {
        await page.getByRole('button', { name }).click();
        expect(await page.textContent('#rendered')).to.contain(shown);
        expect(await texts(page, '#problems p')).to.eql([]);
      }
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(375);
      expect(await seriousFindings(page)).to.eql([]);
      await page.emulateMedia({ colorScheme: 'light' });
      expect(await seriousFindings(page)).to.eql([]);
    });
  });
});
