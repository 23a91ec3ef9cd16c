import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { seriousFindings, useBrowser } from '../support/browser.js';
import { folder, read, write } from '../support/files.js';
import { checkout, eventually, project, run, start } from '../support/hosts.js';

const webpack = join(checkout, 'node_modules/webpack/bin/webpack.js');

/** Builds an example with its own config, less the minifier, and gives the URL of its page. */
async function buildExample(root) {
  const out = folder();
  const flags = ['--no-optimization-minimize', '--fail-on-warnings', '--output-path', out];
  const { code, stdout, stderr } = await run(root, [webpack, ...flags]);
  expect(code, stdout + stderr).to.equal(0);
  return pathToFileURL(join(out, 'index.html')).href;
}

describe('the examples in a browser', () => {
  const open = useBrowser();
  const stops = [];
  after(() => Promise.all(stops.map((stop) => stop())));

  it('webpack: shows each component beside its props, and hot-reloads an imported props type', async () => {
    const root = project({}, [
      'react',
      'react-dom',
      '@types/node',
      '@types/react',
      'ts-loader',
      'typescript',
      'webpack',
    ]);
    const filter = (path) => !/(?:node_modules|dist)$/.test(path);
    cpSync(join(checkout, 'examples/webpack'), root, { recursive: true, filter });
    const server = start(root, [
      webpack,
      'serve',
      '--mode',
      'development',
      '--host',
      '127.0.0.1',
      '--port',
      '0',
    ]);
    stops.push(server.stop);
    const url = await eventually(() => /http:\/\/127\.0\.0\.1:\d+/.exec(server.stdout + server.stderr)[0]);
    const page = await open(url);
    const propsOf = (name) => page.locator(`#${name} tbody th`).allTextContents();

    await page.locator('#Button').getByLabel('tone').selectOption('danger');
    expect(await page.getAttribute('#Button button', 'class')).to.contain('danger');
    expect(await propsOf('Badge')).to.eql(['label', 'tone']);
    expect(await propsOf('Rating')).to.have.members(['label', 'max', 'onRate', 'disabled', 'size']);
    expect(await seriousFindings(page)).to.eql([]);

    const props = 'src/components/props.ts';
    const added = '/** Shows a spinner. See {@link Spinner}. */ busy?: boolean;';
    write(root, { [props]: read(root, props).replace('disabled?: boolean;', `$&\n${added}`) });
    await page.locator('#Rating').getByText('Shows a spinner.').waitFor();
    expect(await propsOf('Button')).to.include('busy');
    // A reload of the page would have lost this choice.
    expect(await page.getAttribute('#Button button', 'class')).to.contain('danger');

    write(root, { 'src/components/Tag.tsx': 'export const Tag = (props: { text?: string }) => <b>New</b>;' });
    await page.locator('#Tag').getByLabel('text').waitFor();
    expect(await page.locator('#webpack-dev-server-client-overlay').count()).to.equal(0);
    expect(server.stdout).not.to.match(/warning|error/i);
    // Otherwise the page would report that it has lost the server.
    await page.close();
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
