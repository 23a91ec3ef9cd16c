import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { seriousFindings, useBrowser } from '../support/browser.js';
import { read } from '../support/files.js';
import { bin, checkout, project } from '../support/hosts.js';
import { startS3 } from '../support/s3.js';

describe('the debug-menu example', () => {
  const example = join(checkout, 'examples/debug-menu');
  const open = useBrowser();
  let s3;

  before(async function () {
    if (process.platform === 'win32') this.skip();
    s3 = await startS3();
    const root = project();
    for (const name of ['App', 'package.json', 'publish-menu.sh'])
      cpSync(join(example, name), join(root, name), { recursive: true });
    mkdirSync(join(root, 'node_modules/.bin'));
    symlinkSync(bin, join(root, 'node_modules/.bin/docspout'));
    for (const [DOCS_LABEL, flag] of [
      ['2.10.0', 'BETA'],
      ['2.9.0', 'STORE'],
    ]) {
      const env = { ...process.env, npm_config_offline: 'true', DOCS_TARGET: 's3://docs/menu', DOCS_LABEL };
      await promisify(execFile)(join(root, 'publish-menu.sh'), [flag], { env });
    }
  });
  after(() => s3?.stop());

  const entriesOf = (page) => page.locator('main :is(h3, h4)').allTextContents();
  async function search(page, words) {
    await page.keyboard.press('/');
    await page.getByRole('combobox', { name: 'Search' }).fill(words);
    await page
      .getByRole('status')
      .getByText(/result/)
      .waitFor();
    return page.locator('#Results b').allTextContents();
  }

  it('has both jobs call the one script', () => {
    for (const job of ['Jenkinsfile', '.github/workflows/debug-menu.yml'])
      expect(read(example, job)).to.include('./publish-menu.sh BETA').and.include('App/DebugMenu/**');
  });

  it('shows the entries of each build', async () => {
    const beta = await entriesOf(await open(s3.url('menu/2.10.0/index.html')));
    const store = await entriesOf(await open(s3.url('menu/2.9.0/index.html')));
    expect(beta.filter((name) => !store.includes(name))).to.deep.equal([
      'Staging',
      'Slow link',
      'Flaky responses',
      'Pretend to subscribe',
      'Offline basket',
    ]);
    expect(store.filter((name) => !beta.includes(name))).to.deep.equal(['Refresh receipt']);
  });

  it("finds an entry by its comment's words, only in the build that has it", async () => {
    const page = await open(s3.url('menu/2.10.0/index.html'));
    expect(await page.title()).to.equal('Debug menu');
    expect(await seriousFindings(page)).to.deep.equal([]);
    expect(await search(page, 'spinners')).to.deep.equal(['Network.Slow link']);
    await page.keyboard.press('Enter');
    expect(await page.locator(':target').textContent()).to.equal('Slow link');
    expect(await search(await open(s3.url('menu/2.9.0/index.html')), 'spinners')).to.deep.equal([]);
  });

  it('leads from latest to the highest version, and switches version at the same entry', async () => {
    const page = await open(`${s3.url('menu/latest/index.html')}#account/reset-login`);
    await page.waitForURL('**/2.10.0/index.html#account/reset-login');
    const switcher = page.getByRole('combobox', { name: 'Version' });
    await switcher.waitFor();
    expect(await switcher.locator('option').allTextContents()).to.deep.equal(['2.10.0 (latest)', '2.9.0']);
    await switcher.selectOption('2.9.0');
    await page.waitForURL('**/2.9.0/index.html#account/reset-login');
    expect(await switcher.inputValue()).to.equal('2.9.0');
  });
});
