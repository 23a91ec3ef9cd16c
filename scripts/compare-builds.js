// `node scripts/compare-builds.js OTHER FOLDER...` builds each folder in every format, with this docspout and with the
// one whose bin/docspout.js is OTHER, and lists the outputs that differ. Flags after `--` go to both builds.
// It exits with 1 if anything differs, and then keeps both results for a closer look.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const own = fileURLToPath(new URL('../bin/docspout.js', import.meta.url));
const words = process.argv.slice(2);
const dashes = words.includes('--') ? words.indexOf('--') : words.length;
const [other, ...folders] = words.slice(0, dashes);
const flags = words.slice(dashes + 1);
if (folders.length === 0) {
  console.error('Usage: node scripts/compare-builds.js OTHER/bin/docspout.js FOLDER... [-- FLAG...]');
  process.exit(2);
}

/** Builds a folder, and gives the contents of each output. The diagnostics count as one more. */
function build(command, folder, out) {
  const args = [command, '.', '--format', 'md,html,json', '--out', out, '--no-cache', ...flags];
  const env = { ...process.env, SOURCE_DATE_EPOCH: '0' };
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, env, maxBuffer: 2 ** 30 });
  if (!existsSync(out)) throw new Error(`${command} built nothing of ${folder}.\n${stderr}`);
  const problems = String(stderr).match(/^\S+:\d+:\d+ .*/gm) ?? [];
  writeFileSync(join(out, 'diagnostics.txt'), [`exit ${status}`, ...problems, ''].join('\n'));
  const files = readdirSync(out, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return new Map(paths.map((path) => [relative(out, path), readFileSync(path)]));
}

for (const folder of folders) {
  const work = mkdtempSync(join(tmpdir(), 'docspout-compare-'));
  const theirs = build(resolve(other), folder, join(work, 'other'));
  const ours = build(own, folder, join(work, 'own'));
  const paths = [...new Set([...theirs.keys(), ...ours.keys()])];
  const differing = paths.filter((path) => !(ours.has(path) && theirs.get(path)?.equals(ours.get(path))));
  console.log(`${folder}: ${differing.length} of ${paths.length} files differ.`);
  if (differing.length === 0) {
    rmSync(work, { recursive: true });
    continue;
  }
  for (const path of differing.slice(0, 10)) console.log(`  ${path}`);
  console.log(`  Both results are in ${work}.`);
  process.exitCode = 1;
}
