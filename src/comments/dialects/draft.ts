/**
 * Puts together the comment that a dialect gives to the parser: Markdown, and then tags in the style of JSDoc.
 * @module
 */
import { startsBlock } from '../../text/line-rules.js';
import type { TextLine } from '../gutter.js';
import { isBlank, trimLines, withBlankLines, withText } from './lines.js';

/**
 * A comment that is being put together, in pieces of some lines each. Most conventions let prose go on after a field,
 * and JSDoc does not, so the tags are gathered apart and come last.
 */
export interface Draft {
  prose: TextLine[][];
  tags: TextLine[][];
}

/** The lines of a draft, with no two blank ones where its pieces meet. */
export function joinDraft({ prose, tags }: Draft): TextLine[] {
  const lines: TextLine[] = [];
  for (const piece of [...prose, ...tags]) {
    piece.forEach((line, at) => {
      if (at > 0 || !isBlank(line) || !isBlank(lines.at(-1))) lines.push(line);
    });
  }
  return lines;
}

/**
 * Puts a head, such as `@param x`, before some Markdown. A list, a heading or code starts on a line of its own.
 * @param origin The line of the comment that the head stands for.
 */
export function withHead(origin: TextLine, head: string, body: readonly TextLine[]): TextLine[] {
  const [first, ...rest] = trimLines(body);
  if (!first) return [withText(origin, head)];
  if (startsBlock(first.text)) {
    const gap = head.startsWith('@') ? [] : [withText(origin, '')];
    return [withText(origin, head), ...gap, first, ...rest];
  }
  // A brace here would be read as the start of a type.
  const text = first.text.trimStart().replace(/^\{(?!@)/, '\\{');
  const column = Math.max(1, first.column - head.length - 1);
  return [{ text: `${head} ${text}`, line: first.line, column }, ...rest];
}

/** A paragraph that starts with a bold label, for the parts of a convention that have no tag. */
export function withLabel(origin: TextLine, label: string, body: readonly TextLine[]): TextLine[] {
  return withBlankLines(withHead(origin, `**${label}:**`, body));
}

/** The label for a part that is named by one word, such as `Important` for `important`. */
export function labelFor(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** The `{type}` of a tag with a space before it, or nothing for no type. */
export function typeField(type: string | undefined): string {
  return type?.trim() ? ` {${type.trim()}}` : '';
}

/** Each name of a list gets a copy of the description, so a longer list stays one name. */
const mostNames = 16;

/** The names in `x, y`, which share a description. */
export function splitNames(written: string): string[] {
  const names = written.split(/, ?/).filter(Boolean);
  return names.length > 0 && names.length <= mostNames ? names : [written];
}
