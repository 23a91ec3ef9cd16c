// Measures the share of a code base's doc comments that are attached to a declaration.
// Usage: node --import tsx scripts/attachment.js LANGUAGE FOLDER... [--list]
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { globSync } from 'tinyglobby';
import { isLicence, isModuleComment } from '../src/comments/roles.ts';
import { createTagTable } from '../src/comments/tag-table.ts';
import { readText } from '../src/extract/decode.ts';
import { extractFile } from '../src/extract/file.ts';
import { isDoc } from '../src/extract/scanner/comments.ts';
import { scan } from '../src/extract/scanner/scan.ts';
import { builtInLanguages } from '../src/languages/index.ts';
import { loadSpec } from '../src/languages/table.ts';
import { comparePositions, createLocator } from '../src/model/location.ts';
import { walkSymbols } from '../src/model/symbols.ts';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { list: { type: 'boolean' } } });
const [name, ...folders] = positionals;
const language = builtInLanguages.find((row) => row.name === name);
const { grammar } = language ? loadSpec(name) : {};
if (!grammar || folders.length === 0) {
  console.error('Usage: node --import tsx scripts/attachment.js LANGUAGE FOLDER... [--list]');
  process.exit(2);
}

/** The kinds of symbols inside which a doc comment is in a body, and so documents nothing public. */
const withBodies = new Set([
  'function',
  'method',
  'constructor',
  'macro',
  'property',
  'variable',
  'constant',
]);
/** PHP's `@var` comment on one line, which is for type checkers. */
const typeHint = /^\/\*\* @var [^\n]*\*\/$/;
const contains = ({ start, end }, at) => comparePositions(start, at) <= 0 && comparePositions(at, end) < 0;

/** The doc comments of a text, found without the walker. In Go that is any comment on a declaration's keyword. */
function docComments(text) {
  const { comments, strings } = scan(text, grammar.row);
  if (name === 'python') {
    return strings.filter((string) => isDocstring(text, string));
  }
  return comments.filter((comment) => (name === 'go' ? isGoDoc(text, comment) : isDoc(comment)));
}

/** The last line of a Python definition's head, and what may stand between it and the quotes of a docstring. */
const definitionHead = /^[ \t]*(?:(?:async )?def |class |\)).*:[ \t]*\n\s*[rRuU]?$/m;

function isDocstring(text, { start, markers }) {
  const lineStart = text.lastIndexOf('\n', start);
  const previousLineStart = text.lastIndexOf('\n', lineStart - 1) + 1;
  return markers.open.length > 2 && definitionHead.test(text.slice(previousLineStart, start));
}

const goDeclaration = /^\n(?:package|func|type|var|const) (?!_ )/;
/** A line that is neither empty nor a directive such as `//go:build`. */
const goProse = /^(?!\/\/(?:[a-z\d]+:\S|line |export |extern |$))/m;

function isGoDoc(text, { start, end }) {
  return goDeclaration.test(text.slice(end, end + 12)) && goProse.test(text.slice(start, end));
}

/** What became of the comment at a position. */
function outcomeOf(written, at, file, symbols) {
  const isThere = (doc) => doc && contains(doc.loc, at);
  if (isThere(file.module) || symbols.some(({ doc, overview }) => isThere(doc) || isThere(overview)))
    return 'attached';
  const unattached = file.comments.find(isThere);
  const around = symbols.findLast(({ loc }) => contains(loc, at));
  if (!unattached && around?.params?.some(({ description }) => description)) return 'attached';
  const isGrouping = grammar.row.aside?.test(written);
  if (
    isGrouping ||
    !/\p{L}/u.test(written) ||
    (unattached && (isLicence(unattached, settings.tags) || isModuleComment(unattached, settings.tags)))
  )
    return 'other';
  if (!unattached) return typeHint.test(written) ? 'other' : 'lost';
  return around && withBodies.has(around.kind) ? 'in a body' : 'unattached';
}

const patterns = [`**/*{${[...language.extensions, name === 'cpp' ? '.h' : '.'].join(',')}}`];
// Every file that the patterns find is read as this language, whatever its extension.
const settings = { languages: [{ ...language, extensions: [''] }], tags: createTagTable([]) };
const counts = { files: 0, attached: 0, unattached: 0, lost: 0, 'in a body': 0, other: 0, warnings: 0 };

for (const path of folders.flatMap((cwd) =>
  globSync(patterns, { cwd, absolute: true, ignore: '**/testdata' }).sort(),
)) {
  const text = readText(readFileSync(path), undefined, () => {}) ?? '';
  const file = extractFile(text, path, settings);
  const symbols = [];
  walkSymbols(file.symbols, (symbol) => symbols.push(symbol));
  const position = createLocator(text);
  counts.files++;
  for (const { code, line } of file.diagnostics.filter(({ code }) => code === 'unparsed-code')) {
    counts.warnings++;
    if (values.list) console.log(`${path}:${line}: ${code}`);
  }
  for (const { start, end } of docComments(text)) {
    const outcome = outcomeOf(text.slice(start, end), position(start), file, symbols);
    counts[outcome]++;
    if (values.list && outcome !== 'attached' && outcome !== 'other') {
      const next = text
        .slice(end, end + 200)
        .trim()
        .replace(/\s+/g, ' ')
        .slice(0, 110);
      console.log(`${path}:${position(start).line}: ${outcome}: ${next}`);
    }
  }
}

const share = (...others) => {
  const all = others.reduce((sum, outcome) => sum + counts[outcome], counts.attached);
  return `${((100 * counts.attached) / all).toFixed(2)}%`;
};
console.log(
  Object.entries(counts)
    .map(([what, count]) => `${count} ${what}`)
    .join(', '),
);
console.log(
  `${share('unattached', 'lost')} attached; ${share('unattached', 'lost', 'in a body')} with those in bodies`,
);
