import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { Builder } from '../../src/disk/builder.ts';
import { resolveSettings } from '../../src/engine/index.ts';
import { build } from '../../src/index.ts';
import { folder, tree, write } from '../support/files.js';
import { check } from '../support/property.js';
import { firstManifests, fixedApiOptions, fixedOptions, printSource, sources, step } from './edits.js';

/** With a budget of nothing, or of about two sources, models are packed away as in a huge project. */
const memoryBudget = fc.constantFrom(0, 4000, undefined);

/** A project on disk. Each method applies one kind of step, and gives the paths that a watcher would hear of. */
class EditedProject {
  root = folder({
    ...firstManifests,
    'src/main.ts': 'export * from "./a";\nexport * as b from "./b";',
    // These are the bytes of あ in Shift JIS.
    'src/bytes.ts': Buffer.from('/** \x82\xa0 */\nexport class Bytes {}', 'latin1'),
    'theme/parts/part.ejs': '0',
    'docs/a.md': '# A\n\n## Use\n\n{@link A}',
    'docs/b.md': '# B\n\n[a](a.md#use)',
    'demo.txt': '0',
    'shot.png': '0',
  });
  #statements = new Map();

  rewrite({ path, statements }) {
    this.#statements.set(path, statements);
    return this.write({ path, text: printSource(statements) });
  }

  /** Replaces one part of one of the statements that have such a part. */
  tweak({ position, change: { part, value } }) {
    const places = [...this.#statements].flatMap(([path, statements]) =>
      statements.flatMap((statement, at) => (part in statement ? { path, statements, at } : [])),
    );
    if (places.length === 0) return [];
    const { path, statements, at } = places[position % places.length];
    return this.rewrite({ path, statements: statements.with(at, { ...statements[at], [part]: value }) });
  }

  /** Moves the first statement of one source to the end of another. */
  move({ path, to }) {
    const [moved, ...rest] = this.#statements.get(path) ?? [];
    if (!moved || path === to) return [];
    const statements = [...(this.#statements.get(to) ?? []), moved];
    return [...this.rewrite({ path, statements: rest }), ...this.rewrite({ path: to, statements })];
  }

  write({ path, text }) {
    write(this.root, { [path]: text });
    return [path];
  }

  remove({ path }) {
    this.#statements.delete(path);
    rmSync(join(this.root, path), { force: true });
    return [path];
  }

  rename({ path, to }) {
    if (!existsSync(join(this.root, path))) return [];
    const statements = this.#statements.get(path);
    this.#statements.delete(path);
    if (to.startsWith('src/')) this.#statements.set(to, statements ?? []);
    mkdirSync(dirname(join(this.root, to)), { recursive: true });
    renameSync(join(this.root, path), join(this.root, to));
    return [path, to];
  }
}

/** Expects the watcher's output folder and that of a build with the cache to equal that of a clean build. */
async function expectCleanResults(options, rebuild) {
  const { root } = options;
  const before = tree(join(root, 'watched'));
  const watched = await rebuild();
  const cached = await build({ ...options, out: 'cached' });
  rmSync(join(root, 'clean'), { recursive: true, force: true });
  const clean = await build({ ...options, out: 'clean', cache: false });

  const expected = tree(join(root, 'clean'));
  expect(tree(join(root, 'watched'))).to.deep.equal(expected);
  expect(tree(join(root, 'cached'))).to.deep.equal(expected);
  expect([watched.diagnostics, cached.diagnostics]).to.deep.equal([clean.diagnostics, clean.diagnostics]);
  expect(watched.written).to.have.members(clean.outputs.filter((page) => before[page] !== expected[page]));
}

async function playSteps(fixed, host, firstSources, steps) {
  const project = new EditedProject();
  const { root } = project;
  for (const [path, statements] of Object.entries(firstSources)) project.rewrite({ path, statements });

  const usual = { root, templates: 'theme', ...fixed };
  let options = usual;
  const startWatcher = () => new Builder(resolveSettings({ ...options, out: 'watched' }), host);
  let watcher = startWatcher();
  await watcher.build();

  for (const each of steps) {
    let changed;
    if (each.kind === 'configure') options = { ...usual, ...each.options };
    if (each.kind === 'configure' || each.kind === 'restart') {
      // The new watcher knows only what the old one has left in the disk cache.
      watcher.project.save();
      watcher = startWatcher();
    } else {
      changed = project[each.kind](each).map((path) => join(root, path));
    }
    await expectCleanResults(options, () => watcher.build(changed));
  }
  rmSync(root, { recursive: true });
}

describe('after any sequence of edits, changes of options and restarts', () => {
  const steps = fc.array(step, { minLength: 8, maxLength: 14 });
  for (const [layout, options] of Object.entries({ file: fixedOptions, API: fixedApiOptions })) {
    it(`a watcher and a cached build both give the ${layout} pages of a clean build, and write only what changed`, () =>
      check(fc.asyncProperty(options, fc.record({ memoryBudget }), sources, steps, playSteps), 25)).timeout(
      0,
    );
  }
});
