import type { TextLine } from '../gutter.js';
import { codeBlock, fenceEnd, from, isBlank, runEnd, withText } from './lines.js';

/**
 * Fences the code that stands between two marks, such as Scaladoc's `{{{` and `}}}`.
 * @param language That of the code, or how to tell it from the opening mark.
 */
export function fenceBetween(
  lines: readonly TextLine[],
  open: RegExp,
  close: RegExp,
  language: string | ((opening: RegExpExecArray) => string),
): TextLine[] {
  const pieces: TextLine[][] = [];
  for (let at = 0; at < lines.length;) {
    const line = lines[at] as TextLine;
    const opening = open.exec(line.text);
    if (!opening || line.text[opening.index - 1] === '`') {
      pieces.push(lines.slice(at, (at = Math.max(fenceEnd(lines, at), at + 1))));
      continue;
    }
    const first = from(line, opening.index + opening[0].length);
    const end = close.test(first.text) ? at : runEnd(lines, at + 1, ({ text }) => !close.test(text));
    const code = [first, ...lines.slice(at + 1, end + 1)];
    const last = code.pop() as TextLine;
    const closing = close.exec(last.text);
    code.push(withText(last, last.text.slice(0, closing?.index)));
    const before = withText(line, line.text.slice(0, opening.index));
    const after = from(last, closing ? closing.index + closing[0].length : last.text.length);
    pieces.push(
      isBlank(before) ? [] : [before],
      codeBlock(code, typeof language === 'string' ? language : language(opening)),
      isBlank(after) ? [] : [withText(after, after.text.trim())],
    );
    at = end + 1;
  }
  return pieces.flat();
}
