/**
 * Doxygen: Markdown and HTML, with commands that start with a backslash or `@`.
 * @module
 */
import { joinDraft, withHead } from '../../comments/dialects/draft.js';
import { rewriteHtml } from '../../comments/dialects/embedded-html.js';
import {
  fieldBody,
  isBlank,
  skipLineOrFence,
  textOf,
  toLines,
  withText,
} from '../../comments/dialects/lines.js';
import type { MarkupOptions } from '../../comments/dialects/markup-types.js';
import type { TextLine } from '../../comments/gutter.js';
import type { Dialect } from '../../comments/parse.js';
import { decodeEntities } from '../../platform/entities.js';
import { pattern } from '../../text/pattern.js';
import { commandRules, type DoxygenDraft } from './doxygen-commands.js';
import { linkFunctionNames } from './doxygen-links.js';
import { doxygenText } from './doxygen-text.js';

const html: MarkupOptions = { codeLanguage: 'cpp', decodeEntities };

const direction = / ?\[((?:in|out|,| ){1,9})\]/;
/** Captures the sign, the name and the direction of a command at the start of a line. */
const commandHead = pattern()`^\s*([\\@])([a-zA-Z]\w*|[{}])${direction}?(?![\w$])[ \t]*`;

const internalSection = /[\\@]internal\b(?:(?![\\@]internal\b)[^])*?[\\@]endinternal\b[ \t]*/g;

const unendedSection = /(?<!\S)[\\@]internal\s+\S[^]*/;

/** Reads Doxygen comments. */
export const doxygenDialect: Dialect = (written) => {
  const lines = withoutInternalSections(doxygenText(written));
  const draft: DoxygenDraft = { brief: [], prose: [], returns: [], tags: [] };
  let proseStart = 0;
  for (let at = 0; at < lines.length;) {
    const match = commandHead.exec((lines[at] as TextLine).text);
    if (match && isCommand(match)) {
      draft.prose.push(rewriteHtml(lines.slice(proseStart, at), html));
      at = addCommand(draft, lines, at, match);
      proseStart = at;
    } else at = skipLineOrFence(lines, at);
  }
  draft.prose.push(rewriteHtml(lines.slice(proseStart), html));

  const returns = draft.returns.flat();
  if (returns[0]) draft.tags.push(withHead(returns[0], '@returns', returns));
  return linkFunctionNames(joinDraft({ prose: [...draft.brief, ...draft.prose], tags: draft.tags }));
};

/**
 * Leaves out the text from each `\internal` to its `\endinternal`. One that is never ended takes the rest of the
 * comment. If it takes all the text, or none, it stays, and hides the symbol.
 */
function withoutInternalSections(lines: TextLine[]): TextLine[] {
  if (!lines.some(({ text }) => text.includes('internal'))) return lines;
  const blankOut = (section: string): string => section.replace(/.+/g, '');
  const rest = textOf(lines).replace(internalSection, blankOut).replace(unendedSection, blankOut);
  return rest.trim() ? toLines(rest, lines) : lines;
}

/** After a backslash, an unknown name that is short or has capitals is rather an escape or part of a path. */
function isCommand([, sign, name = '']: RegExpExecArray): boolean {
  return sign === '@' || commandRules().has(name) || /^[a-z]{4,}$/.test(name);
}

/** Adds the command that starts at a line, and gives the index after its text. */
function addCommand(
  draft: DoxygenDraft,
  lines: readonly TextLine[],
  at: number,
  match: RegExpExecArray,
): number {
  const origin = lines[at] as TextLine;
  const [head, , name = '', direction] = match;
  const rule = commandRules().get(name);
  const end = rule?.takes === 'line' ? at + 1 : paragraphEnd(lines, at + 1);
  const text = fieldBody(origin, head, lines.slice(at + 1, end));
  if (rule) {
    const [first = withText(origin, ''), ...below] = rewriteHtml(text, html);
    rule.add({ origin, name, direction, body: [first, ...below] }, draft);
  } else {
    // A command that Doxygen does not have is one of the project's own tags.
    draft.tags.push([withText(origin, `@${origin.text.trimStart().slice(1)}`), ...text.slice(1)]);
  }
  return end;
}

/** A paragraph ends at a blank line or at the next command, but takes the code that stands right below it. */
function paragraphEnd(lines: readonly TextLine[], start: number): number {
  let end = start;
  while (!isBlank(lines[end]) && !commandHead.test((lines[end] as TextLine).text))
    end = skipLineOrFence(lines, end);
  return end;
}
