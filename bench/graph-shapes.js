// The projects that graph.js times. Each shape takes a count, and gives the text of each file by its path.
const range = (count) => Array.from({ length: count }, (_, n) => n);
const lines = (count, line) => range(count).map(line).join('\n');
const files = (count, file) => Object.fromEntries(range(count).map(file));

/** The types that type `n` extends. */
const deep = (n) => (n > 0 ? [n - 1] : []);
const wide = (n) => (n > 0 ? [0] : []);
/** Rows of two types, each of which extends both of the row above. */
const diamonds = (n) => (n > 1 ? [n - (n % 2) - 2, n - (n % 2) - 1] : []);

const names = (parents) => parents.map((n) => `T${n}`).join(', ');
const extending = (parents) => (parents.length > 0 ? `extends ${names(parents)}` : '');
/** Only the first type has comments on its members, so all others take theirs from it. */
const comment = (n) => (n === 0 ? '/** Runs it. */' : '');

const tsClasses = (parentsOf) => (count) => ({
  'index.ts': lines(
    count,
    (n) =>
      `/** Type ${n}. */\nexport class T${n} ${extending(parentsOf(n))} {\n${comment(n)}\nrun(): void {}\n}`,
  ),
});
const tsInterfaces = (parentsOf) => (count) => ({
  'index.ts': lines(
    count,
    (n) =>
      `/** Type ${n}. */\nexport interface T${n} ${extending(parentsOf(n))} {\n${comment(n)}\nrun(): void;\n}`,
  ),
});
const pythonClasses = (parentsOf) => (count) => ({
  'lib/__init__.py': lines(
    count,
    (n) =>
      `class T${n}(${names(parentsOf(n))}):\n  """Type ${n}."""\n  def run(self):\n    ${n === 0 ? '"""Runs it."""' : 'pass'}`,
  ),
});
const javaTypes = (parentsOf) => (count) =>
  files(count, (n) => [
    `lib/T${n}.java`,
    `package lib;\n/** Type ${n}. */\npublic interface T${n} ${extending(parentsOf(n))} {\n${comment(n)}\nvoid run();\n}`,
  ]);

const tsFunction = (n) => `/** Does thing ${n}. */\nexport function f${n}(): void {}\n`;
const pythonFunction = (n) => `def f${n}() -> None:\n  """Does thing ${n}."""\n`;

export const shapes = {
  deep: tsClasses(deep),
  wide: tsClasses(wide),
  diamonds: tsInterfaces(diamonds),
  'deep-members': (count) => ({
    'index.ts': lines(
      count,
      (n) =>
        `/** Type ${n}. */\nexport class T${n} ${extending(deep(n))} {\n/** Runs it. */\nrun${n}(): void {}\n}`,
    ),
  }),
  'deep-inherit-doc': (count) => ({
    'index.ts': tsClasses(deep)(count)['index.ts'].replaceAll('{\n\n', '{\n/** @inheritDoc */\n'),
  }),
  'star-chain': (count) => ({
    'index.ts': "export * from './m0.js';",
    ...files(count, (n) => [
      `m${n}.ts`,
      tsFunction(n) + (n + 1 < count ? `export * from './m${n + 1}.js';` : ''),
    ]),
  }),
  'star-chain-imports': (count) => ({
    'index.ts': "export * from './m0.js';",
    ...files(count, (n) => [
      `m${n}.ts`,
      `import type { Last } from './m${n + 1}.js';\nexport * from './m${n + 1}.js';\n/** Gives it. */\nexport declare function f${n}(): Last;`,
    ]),
    [`m${count}.ts`]: '/** The end. */\nexport interface Last {}',
  }),
  'star-ladder-imports': (count) => ({
    'index.ts': "export * from './m0.js';",
    ...files(count, (n) => [
      `m${n}.ts`,
      `import type { Last } from './m${n + 1}.js';\nexport * from './side${n}.js';\nexport * from './m${n + 1}.js';\n/** Gives it. */\nexport declare function last${n}(): Last;`,
    ]),
    ...files(count, (n) => [`side${n}.ts`, tsFunction(n)]),
    [`m${count}.ts`]: '/** The end. */\nexport interface Last {}',
  }),
  'named-chain': (count) => ({
    'index.ts': "export { f0 } from './m0.js';",
    ...files(count, (n) => [
      `m${n}.ts`,
      n + 1 < count ? `export { f0 } from './m${n + 1}.js';` : tsFunction(0),
    ]),
  }),
  barrel: (count) => ({
    'index.ts': lines(count, (n) => `export * from './m${n}.js';`),
    ...files(count, (n) => [
      `m${n}.ts`,
      `import { f0 as first } from './index.js';\n/** Like {@link first} and {@link f${count - n - 1}}. */\nexport function f${n}(): void {}`,
    ]),
  }),
  modules: (count) => ({
    'index.ts': lines(count, (n) => `export * as m${n} from './m${n}.js';`),
    ...files(count, (n) => [`m${n}.ts`, tsFunction(n)]),
  }),
  'python-deep': pythonClasses(deep),
  'python-diamonds': pythonClasses(diamonds),
  'python-star-chain': (count) => ({
    'lib/__init__.py': 'from ._m0 import *',
    ...files(count, (n) => [
      `lib/_m${n}.py`,
      (n + 1 < count ? `from ._m${n + 1} import *\n` : '') + pythonFunction(n),
    ]),
  }),
  'python-modules': (count) => ({
    'lib/__init__.py': lines(count, (n) => `from . import m${n} as m${n}`),
    ...files(count, (n) => [`lib/m${n}.py`, pythonFunction(n)]),
  }),
  'java-deep': javaTypes(deep),
  'java-wide': javaTypes(wide),
};
