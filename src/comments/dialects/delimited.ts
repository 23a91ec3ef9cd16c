import type { TextLine } from '../gutter.js';
import { codeBlock, from, isBlank, runEnd, withText } from './lines.js';

/** Fences the code that stands between two marks, such as Scaladoc's `{{{` and `}}}`. */
export function fenceBetween(
  lines: readonly TextLine[],
  open: RegExp,
  close: RegExp,
  language: string,
): TextLine[] {
  const pieces: TextLine[][] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as TextLine;
    const opening = open.exec(line.text);
    if (!opening) {
      pieces.push([line]);
      continue;
    }
    const first = from(line, opening.index + opening[0].length);
    const end = close.test(first.text) ? at : runEnd(lines, at + 1, ({ text }) => !close.test(text));
    const code = [first, ...lines.slice(at + 1, end + 1)];
    const last = code.pop() as TextLine;
    const closing = close.exec(last.text);
    const before = withText(line, line.text.slice(0, opening.index));
    const after = from(last, closing ? closing.index + closing[0].length : last.text.length);
    pieces.push(
      isBlank(before) ? [] : [before],
      codeBlock([...code, withText(last, last.text.slice(0, closing?.index))], language),
      isBlank(after) ? [] : [after],
    );
    at = end;
  }
  return pieces.flat();
}
