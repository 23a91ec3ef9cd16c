// Times the search of a built site in Chromium: from a key to its results, laid out, for each letter of some queries.
// Usage: node bench/search.js FOLDER [QUERY...]
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../test/support/browser.js';

const [folder, ...given] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: node bench/search.js FOLDER [QUERY...]');
  process.exit(2);
}
/** For three.js: a name, a member, parts, typos, words, and nothing at all. */
const queries =
  given.length > 0
    ? given
    : [
        'Vector3',
        'Object3D.lookAt',
        'getWoPo',
        'quaternoin',
        'PerspectveCamra',
        'casts a shadow',
        'zzqxjvwk',
      ];
const frame = 1000 / 60;

const browser = await launchChromium();
const page = await browser.newPage();
await page.goto(pathToFileURL(join(resolve(folder), 'index.html')).href);
const { load, keys } = await page.evaluate(async (queries) => {
  const pause = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const [input, status] = ['input', '[role=status]'].map((part) => document.querySelector(`.search ${part}`));
  const opened = performance.now();
  document.querySelector('[data-search]').click();
  while (status.textContent.startsWith('Loading')) await pause();
  const load = performance.now() - opened;

  const keys = [];
  for (const query of queries) {
    for (let length = 1; length <= query.length; length++) {
      await pause();
      const started = performance.now();
      input.value = query.slice(0, length);
      input.dispatchEvent(new Event('input'));
      status.getBoundingClientRect();
      const first = document.querySelector('[role=option] b')?.textContent;
      keys.push({ typed: input.value, time: performance.now() - started, first });
    }
  }
  return { load, keys };
}, queries);
await browser.close();

for (const { typed, first } of keys)
  if (queries.includes(typed)) console.log(`${typed} → ${first ?? 'nothing'}`);
const times = keys.map(({ time }) => time).sort((a, b) => a - b);
const at = (share) => times[Math.ceil(share * times.length) - 1].toFixed(1);
console.log(
  `\nLoaded in ${load.toFixed(0)} ms. ${times.length} keys: median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, slowest ${at(1)} ms; ${times.filter((time) => time > frame).length} over one frame.`,
);
