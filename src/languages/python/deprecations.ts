/**
 * Sphinx's `.. deprecated::` is only a note. Authors use it for one parameter as well as for a whole function, and just
 * its words tell which.
 * @module
 */
import { textOf } from '../../comments/dialects/lines.js';
import type { TextLine } from '../../comments/gutter.js';
import { oneLine } from '../../text/markdown.js';
import { anyOf, pattern } from '../../text/pattern.js';

const version = /v?\d[\w.]* ?/;
const quotedName = /[`*'"]{1,2}\*{0,2}\w+(?:=[^`\s]*)?[`*'"]{1,2}/;
const name = pattern()`${quotedName}|(?!this\b|the\b|use\b)\w+`;
const names = pattern()`${name}(?:(?:,|,? and|,? or) ${name}){0,8}`;
const parameterNoun = /param(?:eter)?|arg(?:ument)?|keyword|kwarg|option|flag/;
const parameterWord = pattern()`(?:keyword |positional |optional )?${parameterNoun}s?\b`;
const waysToSayIt = [
  pattern()`(?:the )?${names} ${parameterWord}`,
  pattern()`(?:the |this )?${parameterWord} `,
  /(?:support for )?(?:passing|setting|specifying|providing|omitting) /,
];
const aboutParameter = pattern('i')`^${version}?${anyOf(waysToSayIt)}`;
const leadingName = pattern()`^${version}?(${quotedName}) (?:is|has|was|will)\b`;

/** How much of a docstring is searched for a parameter. This keeps the time linear. */
const maxSearchedLines = 300;

/**
 * Whether the text of a directive starts by speaking of a parameter.
 * @param docstring All the lines around it, in which that parameter may be described.
 */
export function isAboutParameter(body: readonly TextLine[], docstring: readonly TextLine[]): boolean {
  const text = oneLine(textOf(body.slice(0, 4)))
    .trim()
    .slice(0, 300);
  if (aboutParameter.test(text)) return true;
  const subject = /\w+/.exec(leadingName.exec(text)?.[1] ?? '')?.[0];
  if (!subject) return false;
  const entry = pattern()`^\s*(?::param (?:\S+ )?)?${subject} ?[:(]`;
  return docstring.slice(0, maxSearchedLines).some((line) => entry.test(line.text));
}
