import type { TextLine } from '../gutter.js';
import { codeBlock, isBlank, runEnd, skipLineOrFence, sliceLine, withText } from './lines.js';

/** The marks around a convention's blocks of code, such as `{{{` and `}}}`. */
export interface CodeDelimiters {
  open: RegExp;
  close: RegExp;
  /** The language of the code, or how to tell it from the opening mark. */
  language: string | ((opening: RegExpExecArray) => string);
}

/** Turns the code between two marks into a fenced block. Text on the line of a mark gets a line of its own. */
export function fenceDelimitedCode(
  lines: readonly TextLine[],
  { open, close, language }: CodeDelimiters,
): TextLine[] {
  const pieces: TextLine[][] = [];
  for (let at = 0; at < lines.length;) {
    const line = lines[at] as TextLine;
    const opening = open.exec(line.text);
    // After a backtick, the mark is only being talked about.
    if (!opening || line.text[opening.index - 1] === '`') {
      const end = skipLineOrFence(lines, at);
      pieces.push(lines.slice(at, end));
      at = end;
      continue;
    }
    const before = withText(line, line.text.slice(0, opening.index));
    const first = sliceLine(line, opening.index + opening[0].length);
    const closingLine = close.test(first.text) ? at : runEnd(lines, at + 1, ({ text }) => !close.test(text));
    const code = [first, ...lines.slice(at + 1, closingLine + 1)];
    const [last, after] = splitAtMark(code.pop() as TextLine, close);

    if (!isBlank(before)) pieces.push([before]);
    pieces.push(codeBlock([...code, last], typeof language === 'string' ? language : language(opening)));
    if (!isBlank(after)) pieces.push([withText(after, after.text.trim())]);
    at = closingLine + 1;
  }
  return pieces.flat();
}

/** What stands before a mark on a line, and what stands after it. Without the mark, all of the line is before it. */
function splitAtMark(line: TextLine, mark: RegExp): [before: TextLine, after: TextLine] {
  const match = mark.exec(line.text);
  const end = match ? match.index + match[0].length : line.text.length;
  return [withText(line, line.text.slice(0, match?.index)), sliceLine(line, end)];
}
