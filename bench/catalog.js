// Times the catalog of a generated menu of 500 items and of 5,000, and fails when the larger takes over 12 times as
// long. Start-up is left out, since it would hide the growth. Run `npm run bundle` first.
// Usage: node bench/catalog.js [SHAPE...]
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from '../dist/index.js';
import { median } from './measure.js';

const rounds = 5;
const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
const item = (n) => `DebugMenuItem(title: "Item ${n}", detail: "Step ${n}", action: { run(${n}) })`;
const gated = (n, code) => `/// Does thing ${n}.\n${n % 5 ? code : `#if BETA && !STORE\n${code}\n#endif`}`;

const menus = {
  'sections.swift': (count) =>
    `let menu = [\n${lines(count / 25, (s) => `"Section ${s}": part${s},`)}\n]\n` +
    lines(count / 25, (s) => `let part${s} = [\n${lines(25, (n) => gated(n, `${item(s * 25 + n)},`))}\n]`),
  'list.swift': (count) => `let menu = [\n${lines(count, (n) => gated(n, `${item(n)},`))}\n]`,
  'appends.swift': (count) =>
    `var menu: [DebugMenuItem] = []\n${lines(count, (n) => gated(n, `menu.append(${item(n)})`))}`,
  'table.ts': (count) =>
    `export const menu = {\n${lines(count, (n) => `// Flag ${n}.\nf${n}: BETA ? { on: true } : { on: false },`)}\n};`,
};

/** The processor time of a whole build of the site, in milliseconds. */
async function time(name, count) {
  const root = mkdtempSync(join(tmpdir(), 'docspout-bench-'));
  writeFileSync(join(root, name), menus[name](count));
  const catalogs = [{ sources: [name], root: 'menu', define: ['BETA'] }];
  const before = process.cpuUsage();
  const { diagnostics } = await build({ root, format: 'html', cache: false, catalogs });
  const { user, system } = process.cpuUsage(before);
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
  rmSync(root, { recursive: true });
  return (user + system) / 1000;
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(menus)) {
  // By turns, so that both meet the same load. The large one goes first, so that the small one does not pay for warming up.
  const [larges, smalls] = [[], []];
  for (let round = 0; round < rounds; round++) {
    larges.push(await time(name, 5000));
    smalls.push(await time(name, 500));
  }
  const [large, small] = [median(larges), median(smalls)];
  const ratio = large / small;
  console.log(
    `${name}: 500 items ${small.toFixed(0)} ms, 5,000 items ${large.toFixed(0)} ms, ratio ${ratio.toFixed(1)}`,
  );
  if (ratio > 12) process.exitCode = 1;
}
