import { expect } from 'chai';
import fc from 'fast-check';
import { planProject } from '../../src/disk/explain.ts';
import { countComments, resolveSettings } from '../../src/engine/index.ts';
import { document } from '../support/docs.js';
import { check } from '../support/property.js';

/** A comment with a placeholder for its word. Each is on a line of its own, so its place tells which it is. */
const comment = fc.oneof(
  { weight: 6, arbitrary: fc.constant('/** WORD */\n') },
  { weight: 2, arbitrary: fc.constant('') },
  fc.constantFrom('internal', 'private', 'hidden', 'deprecated').map((tag) => `/** WORD\n * @${tag} */\n`),
);
const exporting = fc.constantFrom('export ', 'export ', '');
const typeName = fc.constantFrom('A0', 'A1', 'A2', 'B0', 'B1', 'B2');

const members = (...forms) =>
  fc
    .uniqueArray(fc.tuple(comment, fc.constantFrom('x', 'y', 'z'), fc.constantFrom(...forms)), {
      selector: ([, name]) => name,
    })
    .map((all) => all.map(([doc, name, form]) => `${doc}${form.replace('NAME', name)}\n`).join(''));
const classMembers = members('NAME() {}', 'private NAME() {}', 'protected NAME = 1;', 'static NAME = 1;');
const fields = members('NAME: number;', 'NAME(): void;');
const parent = fc.option(
  typeName.map((name) => ` extends ${name}`),
  { nil: '' },
);

const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));

const declaration = (name) =>
  fc.oneof(
    joined(comment, exporting, `class ${name}`, parent, ' {\n', classMembers, '}'),
    joined(comment, exporting, `interface ${name}`, parent, ' {\n', fields, '}'),
    joined(comment, exporting, `function ${name}(options: `, typeName, ') {\n', comment, 'run();\n}'),
    joined(comment, exporting, `const ${name} = 1;`),
    joined(comment, exporting, `enum ${name} {\n`, members('NAME,'), '}'),
    joined(comment, exporting, `namespace ${name} {\n`, comment, exporting, 'function inner() {}\n}'),
    joined(
      comment,
      `export function ${name}(a: string);\n`,
      comment,
      `export function ${name}(a: number);\n`,
      comment,
      `export function ${name}(a) {}`,
    ),
  );

const head = fc.constantFrom(
  '',
  '/** WORD\n * @module */\n',
  '/** WORD\n * @module\n * @internal */\n',
  '/** WORD Copyright (c) 2020 */\n\n',
);
const source = (letter, other) =>
  joined(
    head,
    `import { ${other}0, ${other}1, ${other}2 } from './${other.toLowerCase()}';\n`,
    ...[0, 1, 2].flatMap((number) => [declaration(letter + number), '\n']),
    comment,
  );
const reexport = (file) =>
  fc.oneof(
    fc.constant(''),
    joined(comment, `export * from './${file}';\n`),
    joined(comment, `export * as ${file} from './${file}';\n`),
    joined(comment, `export { ${file.toUpperCase()}0 as ${file}First } from './${file}';\n`),
  );

const sources = fc.record({
  'a.ts': source('A', 'B'),
  'b.ts': source('B', 'A'),
  'index.ts': joined(head, reexport('a'), reexport('b')),
});
const options = fc.record({
  layout: fc.constantFrom({}, { entry: 'src/index.ts' }, { pages: 'api', entry: 'src/index.ts' }),
  show: fc.dictionary(
    fc.constantFrom('private', 'protected', 'internal', 'undocumented', 'unexported'),
    fc.boolean(),
  ),
});

/** Gives each comment a word that no other has, and says which word is at each place. */
function withWords(templates) {
  const words = new Map();
  const fill = (path, line, at) => {
    if (!line.includes('WORD')) return line;
    const word = `word${words.size}end`;
    words.set(`src/${path}:${at + 1}`, word);
    return line.replace('WORD', word);
  };
  const files = Object.entries(templates).map(([path, text]) => [
    path,
    text
      .split('\n')
      .map((line, at) => fill(path, line, at))
      .join('\n'),
  ]);
  return { files: Object.fromEntries(files), words };
}

describe('the count of doc comments', () => {
  it('adds up, calls just those hidden that the Markdown lacks, and knows a reason for each', () =>
    check(
      fc.asyncProperty(sources, options, async (templates, { layout, show }) => {
        const { files, words } = withWords(templates);
        const { root, pages } = await document(files, { ...layout, show });
        const { project } = await planProject(resolveSettings({ root, cache: false, ...layout, show }));
        const { total, shown, hidden } = countComments(project);

        const markdown = Object.values(pages).join();
        const lacking = [...words].filter(([, word]) => !markdown.includes(word)).map(([place]) => place);
        const places = hidden.flatMap(({ comments }) => comments.map(({ path, line }) => `${path}:${line}`));
        expect(places).to.have.members(lacking);
        expect([total, shown]).to.deep.equal([words.size, words.size - lacking.length]);
        expect(hidden.filter(({ reason }) => reason === 'unknown')).to.deep.equal([]);
      }),
      100,
    ));
});
