/**
 * What dialects share: ways to cut and rebuild lines that keep each line's place.
 * @module
 */
import { dedent, indentOf } from '../../text/indent.js';
import { closesFence, isListItem, opensFence } from '../../text/line-rules.js';
import { fenced, mapOutsideSpans } from '../../text/markdown.js';
import type { TextLine } from '../gutter.js';

/** Other text in a line's place. */
export function withText({ line, column }: TextLine, text: string): TextLine {
  return { text, line, column };
}

/** A line less its first characters. */
export function from(line: TextLine, offset: number): TextLine {
  return { text: line.text.slice(offset), line: line.line, column: line.column + offset };
}

/** Whether a line is empty, or is past the end. */
export function isBlank(line: TextLine | undefined): boolean {
  return !line || line.text.trimStart() === '';
}

/** The text of some lines. */
export function textOf(lines: readonly TextLine[]): string {
  return lines.map(({ text }) => text).join('\n');
}

/** Gives each line of a rewritten text the place of the line that it was. */
export function placed(text: string, origins: readonly TextLine[]): TextLine[] {
  const last = origins.at(-1);
  return last ? text.split('\n').map((line, at) => withText(origins[at] ?? last, line)) : [];
}

/** Drops the blank lines at both ends. */
export function trimLines(lines: readonly TextLine[]): TextLine[] {
  const start = lines.findIndex((line) => !isBlank(line));
  return start === -1 ? [] : lines.slice(start, lines.findLastIndex((line) => !isBlank(line)) + 1);
}

/** Takes from each line the indentation that all share. */
export function dedentLines(lines: readonly TextLine[]): TextLine[] {
  return dedent(lines.map(({ text }) => text)).map(({ length }, at) => {
    const line = lines[at] as TextLine;
    return from(line, line.text.length - length);
  });
}

/** The index of the first line from `start` that fails a test, or the number of lines. */
export function runEnd(
  lines: readonly TextLine[],
  start: number,
  test: (line: TextLine, at: number) => boolean,
): number {
  let end = start;
  while (end < lines.length && test(lines[end] as TextLine, end)) end++;
  return end;
}

/** The index after the last line from `start` that is indented further than `indent`, with no shallower one before it. */
export function blockEnd(lines: readonly TextLine[], start: number, indent: number): number {
  let end = runEnd(lines, start, (line) => isBlank(line) || indentOf(line.text) > indent);
  while (end > start && isBlank(lines[end - 1])) end--;
  return end;
}

/** The index after the fenced block that opens at `start`, or `start` when none does. */
export function fenceEnd(lines: readonly TextLine[], start: number): number {
  const fence = opensFence(lines[start]?.text ?? '');
  if (!fence) return start;
  return Math.min(runEnd(lines, start + 1, ({ text }) => !closesFence(text, fence)) + 1, lines.length);
}

/** Some lines as a fenced block. */
export function codeBlock(lines: readonly TextLine[], language = ''): TextLine[] {
  const code = dedentLines(trimLines(lines));
  return code[0] ? placed(fenced(textOf(code), language), [code[0], ...code]) : [];
}

/** Some lines with a blank one before and after them. */
export function apart(lines: readonly TextLine[]): TextLine[] {
  const [first] = lines;
  return first ? [withText(first, ''), ...lines, withText(lines.at(-1) ?? first, '')] : [];
}

/** Some lines with one prefix on the first and another on the rest. */
export function prefixed(lines: readonly TextLine[], first: string, rest = first): TextLine[] {
  return lines.map((line, at) => withText(line, ((at === 0 ? first : rest) + line.text).trimEnd()));
}

/** Puts a head, such as `@param x`, before some Markdown. A list, a heading or code starts on a line of its own. */
export function headed(place: TextLine, head: string, body: readonly TextLine[]): TextLine[] {
  const [first, ...rest] = trimLines(body);
  if (!first) return [withText(place, head)];
  if (isListItem(first.text) || opensFence(first.text) || /^(?:#+ |[|>])/.test(first.text))
    return [withText(place, head), ...(head.startsWith('@') ? [] : [withText(place, '')]), first, ...rest];
  // A brace here would be read as the start of a type.
  const text = first.text.trimStart().replace(/^\{(?!@)/, '\\{');
  const column = Math.max(1, first.column - head.length - 1);
  return [{ text: `${head} ${text}`, line: first.line, column }, ...rest];
}

/** A paragraph under a bold label, for the parts of a convention that have no tag. */
export function labelled(place: TextLine, label: string, body: readonly TextLine[]): TextLine[] {
  return apart(headed(place, `**${label}:**`, body));
}

/** The names in `x, y`, which share a description. Each gets a copy of it, so a very long list stays one name. */
export function splitNames(written: string): string[] {
  const names = written.split(/, ?/).filter(Boolean);
  return names.length > 0 && names.length <= 16 ? names : [written];
}

/** `{type}` with a space before it, or nothing. */
export function braced(type: string | undefined): string {
  return type?.trim() ? ` {${type.trim()}}` : '';
}

/**
 * A comment that is being put together. Most conventions let prose go on after a field, and JSDoc does not, so
 * the tags are gathered apart and come last.
 */
export interface Draft {
  prose: TextLine[][];
  tags: TextLine[][];
}

/** The lines of a draft, with no two blank ones where its pieces meet. */
export function finish({ prose, tags }: Draft): TextLine[] {
  const lines: TextLine[] = [];
  for (const piece of [...prose, ...tags]) {
    piece.forEach((line, at) => {
      if (at > 0 || !isBlank(line) || !isBlank(lines.at(-1))) lines.push(line);
    });
  }
  return lines;
}

/** Rewrites the runs of lines that are not code, fenced or indented. */
export function mapProseRuns(
  lines: readonly TextLine[],
  rewrite: (run: TextLine[]) => TextLine[],
): TextLine[] {
  const pieces: TextLine[][] = [];
  let start = 0;
  let hangs = false;
  for (let at = 0; at < lines.length; at++) {
    const { text } = lines[at] as TextLine;
    const indent = indentOf(text);
    let end = fenceEnd(lines, at);
    if (indent === text.length) continue;
    if (indent < 4 && (isListItem(text) || text[indent] === '@')) hangs = true;
    else if (isBlank(lines[at - 1]) && indent === 0) hangs = false;
    else if (end === at && isBlank(lines[at - 1]) && indent >= 4 && !hangs) end = blockEnd(lines, at, 3);
    if (end === at) continue;
    pieces.push(rewrite(lines.slice(start, at)), lines.slice(at, end));
    start = end;
    at = end - 1;
  }
  return [...pieces.flat(), ...rewrite(lines.slice(start))];
}

/** Rewrites the text that is neither a code block nor a code span. */
export function mapText(lines: readonly TextLine[], rewrite: (text: string) => string): TextLine[] {
  return mapProseRuns(lines, (run) => placed(mapOutsideSpans(textOf(run), rewrite), run));
}

/** A block tag as written. */
export interface WrittenTag {
  name: string;
  /** Its first line, whole. */
  place: TextLine;
  /** All after its name. */
  body: TextLine[];
}

/** Splits a comment at each line outside code that starts with `@name`. */
export function splitAtTags(lines: readonly TextLine[]): { description: TextLine[]; tags: WrittenTag[] } {
  const description: TextLine[] = [];
  const tags: WrittenTag[] = [];
  for (let at = 0; at < lines.length;) {
    const place = lines[at] as TextLine;
    const [head, name] = /^\s*@([a-zA-Z][\w:-]*)\s*/.exec(place.text) ?? [];
    const end = Math.max(fenceEnd(lines, at), at + 1);
    if (head && name) tags.push({ name, place, body: [from(place, head.length)] });
    else for (const line of lines.slice(at, end)) (tags.at(-1)?.body ?? description).push(line);
    at = end;
  }
  return { description, tags };
}

/** Rewrites the first line of each block tag. One for which `rewrite` gives nothing stays. */
export function mapTags(
  lines: readonly TextLine[],
  rewrite: (name: string, rest: string) => string | undefined,
): TextLine[] {
  return mapProseRuns(lines, (run) =>
    run.map((line) => {
      const [head, name = ''] = /^\s*@([\w:-]+)(?:\s+|$|(?=\[))/.exec(line.text) ?? [];
      const text = head === undefined ? undefined : rewrite(name, line.text.slice(head.length));
      return text === undefined ? line : withText(line, text);
    }),
  );
}
