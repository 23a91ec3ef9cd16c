// Builds the catalog of a generated menu of 500 items and of 5,000, and fails when the larger takes over 12 times as
// many steps. V8 counts those exactly, however busy the machine is. Run `npm run bundle` first.
// Usage: node bench/catalog.js [SHAPE...]
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const stepLimit = 12;
/** The work of the grammar and of built-in functions is no step, so time has a limit too. It is wide, as time varies. */
const timeLimit = 25;

// V8 counts only in code that it compiles after this.
const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
const { build } = await import('../dist/index.js');

const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
const item = (n) => `DebugMenuItem(title: "Item ${n}", detail: "Step ${n}", action: { run(${n}) })`;
const gated = (n, code) => `/// Does thing ${n}.\n${n % 5 ? code : `#if BETA && !STORE\n${code}\n#endif`}`;
const subclass = (name, code) =>
  `class ${name}: NSMenu { init() { super.init(title: "${name}")\n${code}\n} }`;

const menus = {
  'sections.swift': (count) =>
    `let menu = [\n${lines(count / 25, (s) => `"Section ${s}": part${s},`)}\n]\n` +
    lines(count / 25, (s) => `let part${s} = [\n${lines(25, (n) => gated(n, `${item(s * 25 + n)},`))}\n]`),
  'list.swift': (count) => `let menu = [\n${lines(count, (n) => gated(n, `${item(n)},`))}\n]`,
  'appends.swift': (count) =>
    `var menu: [DebugMenuItem] = []\n${lines(count, (n) => gated(n, `menu.append(${item(n)})`))}`,
  'subclasses.swift': (count) =>
    `func menu() -> NSMenu {\nlet m = NSMenu()\n${lines(count / 5, (s) => `m.addItem(Part${s}())`)}\nreturn m\n}\n` +
    lines(count / 5, (s) =>
      subclass(
        `Part${s}`,
        lines(5, (n) => `addItem(${item(s * 5 + n)})`),
      ),
    ),
  'table.ts': (count) =>
    `export const menu = {\n${lines(count, (n) => `// Flag ${n}.\nf${n}: BETA ? { on: true } : { on: false },`)}\n};`,
};

/** How many functions and blocks have run since this was last called. */
async function takeSteps() {
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const blocks = result.flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges));
  return blocks.reduce((sum, { count }) => sum + count, 0);
}

/** The steps of a whole build of the site, and its processor time in milliseconds. */
async function measure(name, count) {
  const root = mkdtempSync(join(tmpdir(), 'docspout-bench-'));
  writeFileSync(join(root, name), menus[name](count));
  const catalogs = [{ sources: [name], root: 'menu', define: ['BETA'] }];
  await takeSteps();
  const before = process.cpuUsage();
  const { diagnostics } = await build({ root, format: 'html', cache: false, catalogs });
  const { user, system } = process.cpuUsage(before);
  const steps = await takeSteps();
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
  rmSync(root, { recursive: true });
  return { steps, time: (user + system) / 1000 };
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(menus)) {
  // The first build pays for start-up, which would hide the growth.
  await measure(name, 500);
  const small = await measure(name, 500);
  const large = await measure(name, 5000);
  const steps = large.steps / small.steps;
  const time = large.time / small.time;
  console.log(
    `${name}: ten times the items take ${steps.toFixed(1)} times the steps, ${time.toFixed(1)} times the time`,
  );
  if (steps > stepLimit || time > timeLimit) process.exitCode = 1;
}
