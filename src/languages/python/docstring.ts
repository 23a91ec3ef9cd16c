/**
 * Python's docstrings: the sections of Google's and NumPy's styles, and the fields of reST and Epydoc.
 * @module
 */
import { joinDraft, typeField, withHead } from '../../comments/dialects/draft.js';
import {
  codeBlock,
  skipLineOrFence,
  trimLines,
  withBlankLines,
  withText,
} from '../../comments/dialects/lines.js';
import type { TextLine } from '../../comments/gutter.js';
import type { Dialect } from '../../comments/parse.js';
import { opensFence } from '../../text/line-rules.js';
import { readField, type Field } from './docstring-fields.js';
import { readSection } from './docstring-sections.js';
import { restToMarkdown } from './rest.js';

/** Reads a docstring in any of the usual styles. */
export const pythonDialect: Dialect = (written) => {
  // A backslash after the opening quotes only hides the line break.
  const lines = written[0]?.text === '\\' ? written.slice(1) : written;
  const prose: TextLine[][] = [];
  const fields: Field[] = [];
  let proseStart = 0;
  for (let at = 0; at < lines.length;) {
    const found = readSection(lines, at) ?? readField(lines, at);
    if (found) {
      prose.push(writeProse(lines.slice(proseStart, at)));
      for (const field of found.fields) fields.push(field);
      at = found.end;
      proseStart = at;
    } else at = skipLineOrFence(lines, at);
  }
  prose.push(writeProse(lines.slice(proseStart)));
  return joinDraft({ prose, tags: mergeTypes(fields).map(writeField) });
};

function writeProse(lines: readonly TextLine[]): TextLine[] {
  return withBlankLines(trimLines(restToMarkdown(lines)));
}

/** Moves each `:type:` into the field that it is about. One that has no such field, or contradicts it, stays. */
function mergeTypes(fields: readonly Field[]): Field[] {
  const keyOf = ({ tag, name }: Field): string => name ?? `@${tag}`;
  const described = new Map(fields.filter(({ isType }) => !isType).map((field) => [keyOf(field), field]));
  const kept: Field[] = [];
  for (const field of fields) {
    const owner = field.isType ? described.get(keyOf(field)) : undefined;
    if (owner && (!owner.type || owner.type === field.type)) owner.type = field.type;
    else kept.push(field);
  }
  return kept;
}

const optionalNote = /,? ?\boptional\b/;
const roleOrBacktick = /:[a-z:]{1,20}:`~?|`/g;

function writeField({ origin, tag, name, type = '', body }: Field): TextLine[] {
  const markdown = restToMarkdown(body);
  if (tag === 'example') {
    const hasCode = markdown.some(({ text }) => opensFence(text));
    return [withText(origin, '@example'), ...(hasCode ? markdown : codeBlock(body, 'python'))];
  }
  let head = `@${tag}${typeField(type.replace(optionalNote, '').replace(roleOrBacktick, ''))}`;
  if (name !== undefined) head += type.includes('optional') ? ` [${name}]` : ` ${name}`;
  return withHead(origin, head, markdown);
}
