// Random projects, and random edits to them. There are few names and paths, so that sources often refer to each other.
import fc from 'fast-check';

const oneOf = (...values) => fc.constantFrom(...values);

const name = oneOf('A', 'B', 'C', 'a');
const specifier = oneOf('./a', './b', './deep/c', '../a', '.', '@/b', '#c', 'shop');
const sourcePath = oneOf('src/a.ts', 'src/a.js', 'src/b.ts', 'src/index.ts', 'src/deep/c.ts');

const reference = fc
  .tuple(oneOf('link', 'inheritDoc'), name, oneOf('', '.m', '#m'))
  .map(([tag, target, member]) => `/** {@${tag} ${target}${member}} */`);
const comment = fc.oneof(
  reference,
  oneOf('', '/** One. */', '/** Two.\n * @param x The x.\n * @returns It. */', '/** @throws Always. */'),
  oneOf('', '/** @inheritDoc */', '/** @internal */', '/** @category K */', '/** # A */', '/** @module A */'),
  oneOf(
    '/** {@includeCode ../demo.txt} */',
    '/** @screen shot.png */',
    '/** See ![it](shot.png). */',
    '/** See [it](../docs/a.md#use). */',
    '/** @deprecated Use {@link B}. */',
    '/** Café.\n * @mood {calm} today */',
  ),
);
const parameters = oneOf('', 'x', 'x: A', 'x: B, y = 1', 'options: C', 'options: Partial<B>');

/** The parts of each kind of statement. An edit may replace a single part. */
const statementParts = {
  class: {
    doc: comment,
    exported: oneOf('export', 'export', 'export default', 'export abstract', ''),
    own: name,
    relation: oneOf('extends', 'implements'),
    parent: name,
    memberDoc: comment,
    modifier: oneOf('', '', 'static', 'protected', 'private'),
    parameters,
    result: oneOf('', ': A', ': C'),
  },
  interface: {
    doc: comment,
    exportedType: oneOf('export', ''),
    own: name,
    heritage: oneOf('', 'extends A', 'extends Omit<B, "p">', 'extends Partial<C>, A'),
    memberDoc: comment,
    property: oneOf('p: A', 'p?: 1', 'q: B'),
  },
  function: { doc: comment, own: name, parameters },
  constant: { doc: comment, own: name, result: oneOf('', ': A', ': C') },
  binding: {
    form: oneOf('import { # }', 'import #', 'export *', 'export * as #', 'export { A as # }'),
    own: name,
    specifier,
  },
};

const printers = {
  class: (it) => `${it.doc}
${it.exported} class ${it.own} ${it.relation} ${it.parent} {
${it.memberDoc}
${it.modifier} m(${it.parameters})${it.result} {} }`,
  interface: (it) =>
    `${it.doc}\n${it.exportedType} interface ${it.own} ${it.heritage} {\n${it.memberDoc}\n${it.property} }`,
  constant: (it) => `${it.doc}\nexport const ${it.own}${it.result} = 1;`,
  function: (it) => `${it.doc}\nexport function ${it.own}(${it.parameters}) {}`,
  binding: (it) => `${it.form.replace('#', it.own)} from "${it.specifier}";`,
};

const statementOf = (kind) => fc.record({ kind: fc.constant(kind), ...statementParts[kind] });
const statement = oneOf('class', 'class', 'interface', 'function', 'constant', 'binding', 'binding').chain(
  statementOf,
);
const statements = fc.array(statement, { minLength: 1, maxLength: 3 });

/** The text of a source, from its statements. */
export const printSource = (list) => list.map((each) => printers[each.kind](each)).join('\n');

/** The statements of the sources that a project starts with, by path. */
export const sources = fc.record({
  'src/a.ts': statements,
  'src/b.ts': statements,
  'src/deep/c.ts': statements,
});

const partChange = fc.oneof(
  ...Object.values(statementParts).flatMap((parts) =>
    Object.entries(parts).map(([part, value]) => fc.record({ part: fc.constant(part), value })),
  ),
);

const template = oneOf('theme/symbol.ejs', 'theme/index.ejs', 'theme/html/symbol.ejs');
const otherFile = oneOf('demo.txt', 'shot.png', 'src/shot.png');

/** What each manifest may say. They decide the entries, the title, and where specifiers lead. */
const manifests = {
  'package.json': [
    { name: 'shop', main: 'src/main.ts' },
    { name: 'till', main: 'src/a.ts', imports: { '#c': './src/deep/c.ts' } },
    { name: 'shop', exports: { '.': './src/b.ts', './deep': './src/deep/c.ts' } },
    { name: 'shop', exports: { '.': './dist/main.js', './gone': './dist/gone.js' } },
  ],
  'tsconfig.json': [{ compilerOptions: { paths: { '@/*': ['./src/*'] } } }, { extends: './base.json' }, {}],
  'base.json': [{ compilerOptions: { paths: { '@/b': ['./src/a.ts'] } } }, {}],
};
const manifestEdit = fc.oneof(
  ...Object.entries(manifests).flatMap(([path, versions]) => [
    fc.record({
      kind: fc.constant('write'),
      path: fc.constant(path),
      text: oneOf(...versions).map(JSON.stringify),
    }),
    fc.constant({ kind: 'remove', path }),
  ]),
  fc.record({
    kind: fc.constant('write'),
    path: fc.constant('README.md'),
    text: oneOf('# One', '# Two', '[a](docs/a.md#use)'),
  }),
);

const guidePath = oneOf('docs/a.md', 'docs/b.md', 'docs/more/a.md', 'docs/more/index.md');
const guideText = fc
  .tuple(
    oneOf('', '---\norder: 1\n---', '---\ntitle: T\n---'),
    oneOf('# One', '# Two\n\n## Use', 'Text.'),
    oneOf('[a](a.md#use)', '[b](/docs/b.md)', '[c](more/)', '[d](../README.md#one)', '[e](../a.html)'),
    oneOf('{@link A}', '{@link B.m}', '![it](/shot.png)', '{@includeCode ../demo.txt}'),
  )
  .map((blocks) => blocks.filter(Boolean).join('\n\n'));
const guideEdit = fc.oneof(
  { weight: 3, arbitrary: fc.record({ kind: fc.constant('write'), path: guidePath, text: guideText }) },
  fc.record({ kind: fc.constant('rename'), path: guidePath, to: guidePath }),
  fc.record({ kind: fc.constant('remove'), path: guidePath }),
);

/** The files that a project starts with, besides its random sources. */
export const firstManifests = {
  'package.json': JSON.stringify(manifests['package.json'][0]),
  'tsconfig.json': JSON.stringify(manifests['tsconfig.json'][1]),
  'base.json': JSON.stringify(manifests['base.json'][0]),
};

/** Options that change between builds. */
const changedOptions = oneOf(
  {},
  { tags: [{ tag: 'mood', syntax: 'typed' }] },
  { encoding: 'shift_jis' },
  { languages: [{ name: 'plain', extensions: ['.js'], doc: [['/**', '*/']] }] },
  { show: { internal: true, private: true } },
  { show: { undocumented: false, protected: false } },
  { sort: 'name', title: 'K' },
  { sourceLink: 'https://example.org/{path}#L{line}' },
);

/** One thing that happens between two builds. */
export const step = fc.oneof(
  // Most edits are small. They are also the hardest, since the engine then keeps nearly all that it knows.
  {
    weight: 10,
    arbitrary: fc.record({ kind: fc.constant('tweak'), position: fc.nat(20), change: partChange }),
  },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('rewrite'), path: sourcePath, statements }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('move'), path: sourcePath, to: sourcePath }) },
  { weight: 3, arbitrary: manifestEdit },
  { weight: 5, arbitrary: guideEdit },
  fc.record({ kind: fc.constant('rename'), path: sourcePath, to: sourcePath }),
  fc.record({ kind: fc.constant('remove'), path: fc.oneof(sourcePath, template, otherFile) }),
  fc.record({
    kind: fc.constant('write'),
    path: template,
    text: oneOf('X <%= title %>', 'Y <%= files.length %>', '<%- include("parts/part") %>'),
  }),
  {
    weight: 2,
    arbitrary: fc.record({
      kind: fc.constant('write'),
      path: fc.oneof(otherFile, fc.constant('theme/parts/part.ejs')),
      text: oneOf('1', '2'),
    }),
  },
  fc.record({ kind: fc.constant('configure'), options: changedOptions }),
  fc.record({ kind: fc.constant('restart') }),
);

/** Options that hold for all the builds of a project. */
export const fixedOptions = oneOf(
  {},
  { format: ['md', 'json'] },
  { singleFile: true },
  { format: ['md', 'html'], guides: 'docs', readme: 'README.md' },
  { guides: ['docs/b.md', 'docs/**/*.md'], frontMatter: 'docusaurus' },
  { entry: 'src/main.ts' },
  { format: ['md', 'html'] },
  { format: ['md', 'html', 'json'], entry: 'src/main.ts' },
  { reports: [{ template: 'deprecations', out: 'deprecated.md' }] },
);

/** The same, for API pages. */
export const fixedApiOptions = oneOf(
  {},
  { format: ['md', 'html'] },
  { format: ['md', 'html'], guides: 'docs' },
  { format: ['md', 'json'], entry: 'src/main.ts' },
  { reports: [{ template: 'deprecations', out: 'deprecated.md' }] },
).map((options) => ({ ...options, pages: 'api' }));
