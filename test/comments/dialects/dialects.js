import { csharpDialect } from '../../../src/comments/dialects/csharp.ts';
import { dartDialect } from '../../../src/comments/dialects/dart.ts';
import { doxygenDialect } from '../../../src/comments/dialects/doxygen.ts';
import { goDialect } from '../../../src/comments/dialects/go.ts';
import { haddockDialect } from '../../../src/comments/dialects/haddock.ts';
import { javadocDialect } from '../../../src/comments/dialects/javadoc.ts';
import { kdocDialect } from '../../../src/comments/dialects/kdoc.ts';
import { luaDialect } from '../../../src/comments/dialects/lua.ts';
import { natspecDialect } from '../../../src/comments/dialects/natspec.ts';
import { odocDialect } from '../../../src/comments/dialects/odoc.ts';
import { pasdocDialect } from '../../../src/comments/dialects/pasdoc.ts';
import { phpdocDialect } from '../../../src/comments/dialects/phpdoc.ts';
import { plainDialect } from '../../../src/comments/dialects/plain.ts';
import { pythonDialect } from '../../../src/comments/dialects/python.ts';
import { roxygenDialect } from '../../../src/comments/dialects/roxygen.ts';
import { rustdocDialect } from '../../../src/comments/dialects/rustdoc.ts';
import { sassDialect } from '../../../src/comments/dialects/sass.ts';
import { scaladocDialect } from '../../../src/comments/dialects/scaladoc.ts';
import { swiftDialect } from '../../../src/comments/dialects/swift.ts';
import { parseText } from '../../../src/comments/parse.ts';
import { createTagTable } from '../../../src/comments/tag-table.ts';

export const dialects = {
  csharp: csharpDialect,
  dart: dartDialect,
  doxygen: doxygenDialect,
  go: goDialect,
  haddock: haddockDialect,
  javadoc: javadocDialect,
  kdoc: kdocDialect,
  lua: luaDialect,
  natspec: natspecDialect,
  odoc: odocDialect,
  pasdoc: pasdocDialect,
  phpdoc: phpdocDialect,
  plain: plainDialect,
  python: pythonDialect,
  roxygen: roxygenDialect,
  rustdoc: rustdocDialect,
  sass: sassDialect,
  scaladoc: scaladocDialect,
  swift: swiftDialect,
};

const tags = createTagTable([]);
const start = { line: 1, column: 1 };

/** The lines that a dialect makes of a text. */
export const rewrite = (name, text) =>
  dialects[name](text.split('\n').map((line, at) => ({ text: line, line: at + 1, column: 1 })));

/** A comment's text, read in a dialect. */
export const parseIn = (name, text) =>
  parseText(rewrite(name, text), { start, end: start }, { tags, report() {} });

/** Makes a function that reads a text, and gives its description, if any, and a string for each tag. */
export const reader = (name) => (text) => {
  const { description, tags } = parseIn(name, text);
  return [...(description ? [description] : []), ...tags.map(printTag)];
};

/** `@tag {type} <name?=default> description`. */
function printTag({ tag, type, name, optional, default: value, description }) {
  const subject = name && `<${name}${optional ? '?' : ''}${value === undefined ? '' : `=${value}`}>`;
  return [`@${tag}`, type && `{${type}}`, subject, description].filter(Boolean).join(' ');
}
