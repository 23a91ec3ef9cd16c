import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
const advice =
  'There is no Chromium. Install it (Debian and Ubuntu: apt-get install chromium), or set CHROMIUM_PATH to its program.';

/** The path of Chromium: `CHROMIUM_PATH`, or else the first on `PATH`. */
export function findChromium({ CHROMIUM_PATH, PATH = '' } = process.env) {
  const places = PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return (CHROMIUM_PATH ? [CHROMIUM_PATH] : places).find((file) => existsSync(file));
}

/** Starts a Chromium that makes no requests of its own. */
export async function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(advice);
  const { chromium } = await import('playwright-core');
  const off = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'];
  return chromium.launch({
    executablePath,
    args: ['--no-first-run', ...off.map((feature) => `--disable-${feature}`)],
  });
}

/**
 * Call it in a `describe`. It gives `open(url, contextOptions)`, which gives a Playwright page in a new context.
 * A console error, an uncaught exception or a request that leaves this machine fails the test, unless the test takes
 * it out of `page.problems`. Without Chromium the tests are skipped, or fail when `CI` is set.
 */
export function useBrowser() {
  let browser;
  const pages = [];

  before(async function () {
    if (!findChromium() && !process.env.CI) {
      console.warn(`\nSkipping "${this.test.parent.title}". ${advice}`);
      this.skip();
    }
    browser = await launchChromium();
  });
  after(() => browser?.close());
  afterEach(async () => {
    const closing = pages.splice(0);
    const problems = closing.flatMap((page) => page.problems);
    await Promise.all(closing.map((page) => page.context().close()));
    if (problems.length > 0) throw new Error(`The browser reported:\n${problems.join('\n')}`);
  });

  return async function open(url, contextOptions) {
    const page = await (await browser.newContext(contextOptions)).newPage();
    pages.push(Object.assign(page, { problems: [] }));
    page.on('console', (message) => message.type() === 'error' && page.problems.push(message.text()));
    page.on('pageerror', (error) => page.problems.push(error.stack ?? error.message));
    await page.route(/^https?:\/\/(?!(?:127\.0\.0\.1|localhost|\[::1\])[:/])/, (route) => {
      page.problems.push(`An outside request: ${route.request().url()}`);
      return route.abort();
    });
    await page.goto(url);
    return page;
  };
}

/** The serious and critical findings of axe-core on a page as it is now, one line each. */
export async function seriousFindings(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  // Preloading would fetch style sheets, which a page from `file://` may not.
  const { violations } = await page.evaluate('axe.run({ preload: false, resultTypes: ["violations"] })');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
