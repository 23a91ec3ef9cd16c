/**
 * Reads `#[doc = "…"]` and `#[doc = include_str!("…")]`. The scanner takes each for a doc comment, which is what it is
 * to the compiler. An included file becomes an `{@include}` tag, so pages read it and watch mode follows it.
 * @module
 */
import type { Code } from '../../extract/scanner/code.js';
import type { Delimiter, DocAttributes } from '../../extract/scanner/row.js';
import type { Source } from '../../extract/source.js';
import { dedent } from '../../text/indent.js';
import { anyOf, pattern } from '../../text/pattern.js';
import { activeCfgAttr } from './attributes.js';

const plainString = /"[^"\\]*(?:\\[^][^"\\]*)*"/;
/** One that is never closed is given up at the next one, which keeps the search linear. */
const rawStrings = ['#', '##', '###'].map((hashes) => pattern()`r${hashes}"(?:(?!\br#+")[^])*?"${hashes}`);
const includedFile = /(?:(?:::)?(?:std|core)::)?include_str!\s*\(\s*"[^"{}\n]+"\s*\)/;
const value = anyOf([plainString, /r"[^"]*"/, ...rawStrings, includedFile]);

const docKey = /\s*doc\s*=\s*/;
const conditionalDoc = pattern()`${activeCfgAttr}${docKey}${value}[\s,]*\)`;
const brackets = pattern()`\[(?:${docKey}${value}|${conditionalDoc})\s*\]`;

/** The attribute that `///` is short for. */
export const outerDocAttribute: Delimiter = { open: pattern()`#${brackets}`, close: '' };
/** The attribute that `//!` is short for. */
export const innerDocAttribute: Delimiter = { open: pattern()`#!${brackets}`, close: '' };

const capturedValue = pattern()`\b${docKey}(${value})`;

/** How the engines read doc attributes. */
export const docAttributes: DocAttributes = {
  textOf(attribute) {
    const written = capturedValue.exec(attribute)?.[1] ?? '';
    const content = written.slice(written.indexOf('"') + 1, written.lastIndexOf('"'));
    if (written.endsWith(')')) return [`{@include ${content}}`];
    const lines = (written.startsWith('r') ? content : unescape(content)).split('\n');
    // A lone line may be part of a code block, so it loses only the space that would follow `///`.
    return lines.length > 1 ? dedent(lines) : lines.map((line) => line.replace(/^ /, ''));
  },
  others: /^#!?\[[^;{}]*\]\s*$/,
};

const codePointEscape = /\\u\{(10[\da-f]{4}|[\da-f]{1,5})\}|\\x([\da-f]{2})/;
/** A backslash at the end of a line joins the next one, without its indentation. */
const escape = anyOf([codePointEscape, /\\\n\s*/, /\\(.)/], 'gi');
const controlCharacters: Partial<Record<string, string>> = { n: '\n', t: '\t', r: '', 0: '' };

function unescape(content: string): string {
  return content.replace(escape, (_, unicode?: string, ascii?: string, character: string = '') => {
    const digits = unicode ?? ascii;
    return digits ? String.fromCodePoint(parseInt(digits, 16)) : (controlCharacters[character] ?? character);
  });
}

/** A doc attribute whose text a macro makes. One with a `$` is in the body of a macro, and documents nothing yet. */
const computedDoc = /#!?\[doc\s*=\s*[\w:]+![^$#\]]*\]/;

/** Warns once of the doc attributes that are left in a file's mask, and so were not read. */
export function warnOfComputedDocs({ mask }: Code, source: Source): void {
  const offset = mask.search(computedDoc);
  if (offset === -1) return;
  const message =
    'A macro makes the text of this doc attribute, so it is not read. Give it a string, or include_str! with a path.';
  source.report('stray-comment', message, source.position(offset));
}
