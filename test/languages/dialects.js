import { csharpDialect } from '../../src/languages/csharp/xml-docs.ts';
import { dartDialect } from '../../src/languages/dart/dartdoc.ts';
import { doxygenDialect } from '../../src/languages/c/doxygen.ts';
import { goDialect } from '../../src/languages/go/godoc.ts';
import { haddockDialect } from '../../src/languages/haskell/haddock.ts';
import { javadocDialect } from '../../src/languages/java/javadoc.ts';
import { kdocDialect } from '../../src/languages/kotlin/kdoc.ts';
import { luaDialect } from '../../src/languages/lua/ldoc.ts';
import { natspecDialect } from '../../src/languages/solidity/natspec.ts';
import { odocDialect } from '../../src/languages/ocaml/odoc.ts';
import { pasdocDialect } from '../../src/languages/pascal/pasdoc.ts';
import { phpdocDialect } from '../../src/languages/php/phpdoc.ts';
import { plainDialect } from '../../src/comments/dialects/plain.ts';
import { pythonDialect } from '../../src/languages/python/docstring.ts';
import { roxygenDialect } from '../../src/languages/r/roxygen.ts';
import { rustdocDialect } from '../../src/languages/rust/rustdoc.ts';
import { sassDialect } from '../../src/languages/scss/sassdoc.ts';
import { scaladocDialect } from '../../src/languages/scala/scaladoc.ts';
import { swiftDialect } from '../../src/languages/swift/markup.ts';
import { parseText } from '../../src/comments/parse.ts';
import { createTagTable } from '../../src/comments/tag-table.ts';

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
