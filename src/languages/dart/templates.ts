/**
 * dartdoc's templates: `{@macro name}` stands for the text between `{@template name}` and `{@endtemplate}`.
 * @module
 */
import type { Reading } from '../../extract/language.js';
import type { Source } from '../../extract/source.js';
import { allComments } from '../../model/symbols.js';
import { pattern } from '../../text/pattern.js';
import { dartDialect } from './dartdoc.js';

const marker = /[ \t]*\/\/\//;
const plainLine = pattern()`${marker}(?!.*\{@(?:end)?template).*\n`;
const template = pattern(
  'dg',
)`\{@template\s+([^\s{}]+)\s*\}[ \t]*\n(${plainLine}+)${marker} *\{@endtemplate\}`;
const macro = /\{@macro\s+([^\s{}]+)\s*\}/g;

/** Expands the macros whose template is in the same file. Any other stays as it is written. */
export function expandTemplates(reading: Reading, source: Source): void {
  if (!source.text.includes('{@macro')) return;
  const texts = new Map<string, string>();
  for (const { 1: name = '', 2: lines = '', indices } of source.text.matchAll(template)) {
    const [linesStart = 0, linesEnd = 0] = indices?.[2] ?? [];
    const span = { start: linesStart + lines.indexOf('/'), end: linesEnd - 1 };
    texts.set(name, source.comment(span, { open: '///' }, dartDialect).description);
  }
  for (const comment of allComments(reading))
    comment.description = comment.description.replace(
      macro,
      (written, name: string) => texts.get(name) ?? written,
    );
}
