import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { Builder } from '../../src/disk/builder.ts';
import { resolveSettings } from '../../src/engine/index.ts';
import { build } from '../../src/index.ts';
import { folder, tree, write } from '../support/files.js';
import { check } from '../support/property.js';

const name = fc.constantFrom('A', 'B', 'C', 'a');
const path = fc.constantFrom('src/a.ts', 'src/a.js', 'src/b.ts', 'src/index.ts', 'src/deep/c.ts');
const specifier = fc.constantFrom('./a', './b', './deep/c', '../a', '.');
const comment = fc.oneof(
  fc.constantFrom(
    '',
    '/** One. */',
    '/** Two. */',
    '/** @internal */',
    '/** @inheritDoc */',
    '/** @category K */',
    '/** # A */',
    '/** {@includeCode ../demo.txt} */',
    '/** @screen shot.png */',
  ),
  fc
    .tuple(fc.constantFrom('link', 'inheritDoc'), name, fc.constantFrom('', '.m'))
    .map(([tag, target, member]) => `/** {@${tag} ${target}${member}} */`),
);
const statement = fc.oneof(
  fc
    .tuple(comment, name, name, comment)
    .map(
      ([doc, own, parent, inner]) => `${doc}\nexport class ${own} extends ${parent} {\n${inner}\nm() {} }`,
    ),
  fc.tuple(comment, name).map(([doc, own]) => `${doc}\nexport function ${own}() {}`),
  fc.tuple(name, specifier).map(([own, from]) => `import { ${own} } from "${from}";`),
  specifier.map((from) => `export * from "${from}";`),
);
const template = fc.constantFrom('X <%= title %>', 'Y <%= files.length %>', '<%- include("part") %>');
const step = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.record({
      write: path,
      text: fc.array(statement, { maxLength: 3 }).map((lines) => lines.join('\n')),
    }),
  },
  fc.record({ rename: path, to: path }),
  fc.record({
    remove: fc.oneof(path, fc.constantFrom('theme/symbol.ejs', 'theme/index.ejs', 'demo.txt', 'shot.png')),
  }),
  fc.record({ write: fc.constantFrom('theme/symbol.ejs', 'theme/index.ejs'), text: template }),
  fc.record({
    write: fc.constantFrom('demo.txt', 'shot.png', 'theme/part.ejs'),
    text: fc.constantFrom('1', '2'),
  }),
);
const variant = fc.constantFrom(
  {},
  { format: ['md', 'json'] },
  { singleFile: true },
  { entry: 'src/main.ts' },
  { format: ['md', 'html'] },
);

/** With no memoryBudget, models are packed away as in a huge project. */
const rooms = fc.constantFrom(0, undefined);

/** Applies a step, and gives the paths that a watcher would hear of. */
function apply(root, step) {
  const touched = [step.write, step.remove, step.rename, step.to]
    .filter(Boolean)
    .map((each) => join(root, each));
  if (step.write) write(root, { [step.write]: step.text });
  else if (step.remove) rmSync(touched[0], { force: true });
  else if (existsSync(touched[0])) {
    mkdirSync(dirname(touched[1]), { recursive: true });
    renameSync(...touched);
  }
  return touched;
}

describe('after any sequence of edits', () => {
  it('a watcher and a cached build both give what a clean build gives, and write only what changed', () =>
    check(
      fc.asyncProperty(
        variant,
        rooms,
        fc.array(step, { minLength: 6, maxLength: 12 }),
        async (more, memoryBudget, steps) => {
          const root = folder({
            'src/main.ts': 'export * from "./a";\nexport * as b from "./b";',
            'theme/part.ejs': '0',
          });
          const options = { root, templates: 'theme', ...more };
          const watcher = new Builder(resolveSettings({ ...options, out: 'watched', cache: false }), {
            memoryBudget,
          });
          await watcher.build();

          for (const each of steps) {
            const before = tree(join(root, 'watched'));
            const watched = await watcher.build(apply(root, each));
            const cached = await build({ ...options, out: 'cached' });
            rmSync(join(root, 'clean'), { recursive: true, force: true });
            const clean = await build({ ...options, out: 'clean', cache: false });

            const expected = tree(join(root, 'clean'));
            expect(tree(join(root, 'watched'))).to.deep.equal(expected);
            expect(tree(join(root, 'cached'))).to.deep.equal(expected);
            expect([watched.diagnostics, cached.diagnostics]).to.deep.equal([
              clean.diagnostics,
              clean.diagnostics,
            ]);
            expect(watched.written).to.have.members(
              clean.outputs.filter((page) => before[page] !== expected[page]),
            );
          }
          rmSync(root, { recursive: true });
        },
      ),
      25,
    )).timeout(0);
});
