/**
 * Reads the marks with which code calls a declaration deprecated, such as `@Deprecated("Use pour")`.
 * @module
 */
import { findCloser } from '../comments/fields.js';
import { part, type Masked } from '../extract/scanner/code.js';
import { splitAt } from '../extract/scanner/params.js';
import type { Row } from '../extract/scanner/row.js';
import { codeSpan, oneLine } from '../text/markdown.js';

/** What the arguments of a mark say. */
export interface Notice {
  message?: string;
  since?: string;
  replacement?: string;
}

/** What an argument says, by its label in any of the languages. */
const fieldsByLabel = new Map<string, keyof Notice>([
  ['message', 'message'],
  ['note', 'message'],
  ['reason', 'message'],
  ['since', 'since'],
  ['version', 'since'],
  ['deprecated', 'since'],
  ['renamed', 'replacement'],
  ['replaceWith', 'replacement'],
  ['replacement', 'replacement'],
]);

/**
 * Makes a row's `deprecation`.
 * @param mark Matches a mark from its outermost bracket up to its arguments, in the mask.
 * @param positions What the arguments without a label say, in order.
 */
export function deprecatedBy(
  mark: RegExp,
  positions: readonly (keyof Notice)[] = ['message'],
): Row['deprecation'] {
  return (head) => {
    const match = findMark(mark, head.mask);
    return match && printNotice(readNotice(argumentsAfter(head, match), positions));
  };
}

/** The first match of a mark, unless that stands in the list of parameters, and so is about one of those. */
export function findMark(mark: RegExp, mask: string): RegExpExecArray | undefined {
  const match = mark.exec(mask);
  if (!match) return undefined;
  const before = mask.slice(0, match.index);
  return before.split('(').length > before.split(')').length ? undefined : match;
}

/** The arguments in the parentheses after a mark, or the one after its `=`. */
export function argumentsAfter(head: Masked, mark: RegExpExecArray): Masked[] {
  const rest = part(head, mark.index + mark[0].length);
  const assigned = /^=?\s*"+/.exec(rest.mask);
  if (assigned) return [part(rest, 0, assigned[0].length)];
  const closer = rest.mask.startsWith('(') ? findCloser(rest.mask, 0) : -1;
  return closer === -1 ? [] : splitAt(part(rest, 1, closer), ',');
}

/** Sorts arguments by their labels and positions. */
export function readNotice(
  args: readonly Masked[],
  positions: readonly (keyof Notice | undefined)[],
): Notice {
  const notice: Notice = {};
  for (const [index, argument] of args.entries()) {
    const [labelled = '', label] = /^(\w+)\s*[:=](?![:=])/.exec(argument.mask) ?? [];
    const field = label ? fieldsByLabel.get(label) : positions[index];
    if (field) notice[field] = valueOf(part(argument, labelled.length), field);
  }
  return notice;
}

/** The text of the strings in an argument. A message that is no string is in a constant, whose name would not help. */
function valueOf({ text, mask }: Masked, field: keyof Notice): string | undefined {
  const strings = [...mask.matchAll(/"+/g)].map(({ 0: { length }, index }) =>
    unquote(text.slice(index, index + length)),
  );
  if (strings.length === 0) return field === 'message' ? undefined : oneLine(text);
  // Kotlin's `ReplaceWith` lists imports after the replacement.
  return field === 'replacement' ? strings[0] : strings.join('').trim();
}

/** The text of a string literal, on one line. */
export function unquote(literal: string): string {
  const content = literal.replace(/^[@$r#]*("{3}|'{3}|"|')([^]*)\1#*$/, '$2');
  return content
    .replace(/\\\n\s*/g, '')
    .replace(/\\(.)/g, unescape)
    .replace(/\s+/g, ' ');
}

function unescape(escape: string, character: string): string {
  if ('nt'.includes(character)) return ' ';
  return /\w/.test(character) ? escape : character;
}

/** One text, such as "Since 1.2: Too slow. Use `simmer` instead." */
export function printNotice({ message = '', since, replacement }: Notice): string {
  let text = message;
  if (replacement && !message.includes(replacement)) {
    const sentence = message.replace(/(?<=[^.!?])$/, '.');
    text = `${sentence} Use ${codeSpan(replacement)} instead.`.trim();
  }
  if (!since) return text;
  return text ? `Since ${since}: ${text}` : `Since ${since}.`;
}
