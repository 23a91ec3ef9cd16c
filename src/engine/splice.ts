import { decode, encode, type Decoded } from '../extract/decode.js';
import type { Report } from '../model/diagnostic.js';
import { findMarkers, splitLines } from '../text/markers.js';

/**
 * Replaces the lines between `<!-- docspout:start -->` and `<!-- docspout:end -->`, in the file's own encoding and line
 * ends. Every other byte stays. Markers that are missing, doubled or swapped are reported, and give nothing.
 */
export function splice(
  file: Uint8Array,
  content: string,
  encoding: string | undefined,
  report: Report,
): Uint8Array | undefined {
  const decoded = decode(file, encoding, report);
  if (!decoded) return undefined;
  const lines = splitLines(decoded.text);
  const markers = findMarkers(lines);
  const [start, end] = markers;
  if (markers.length !== 2 || start?.word !== 'start' || end?.word !== 'end') {
    const wrong = markers.find(({ word }, at) => word !== ['start', 'end'][at]) ?? start;
    const message =
      'This file needs one "<!-- docspout:start -->" and after it one "<!-- docspout:end -->", each on its own line. It was left as it is.';
    report('inject-markers', message, { line: (wrong?.at ?? 0) + 1, column: 1 });
    return undefined;
  }

  const text = `\n${content.trim()}\n\n`;
  const inner = splitLines(text);
  if (findMarkers([...inner, lines[end.at] ?? ''])[0]?.at !== inner.length) {
    const message =
      'The new text has a marker or an unclosed code fence, so the next build could not find its end. The file was left as it is.';
    report('inject-markers', message, { line: start.at + 1, column: 1 });
    return undefined;
  }

  const lineEnd = /\r?\n|\r/.exec(lines[start.at] ?? '')?.[0] ?? '\n';
  const middle = encodeWhole({ ...decoded, bom: false, text: text.replace(/\r\n?|\n/g, lineEnd) });
  const offsetOf = (line: number): number => lineOffset(file, decoded, line);
  return Buffer.concat([file.subarray(0, offsetOf(start.at + 1)), middle, file.subarray(offsetOf(end.at))]);
}

/** Where a line starts in a file. Text that was damaged encodes to other lengths, so bytes are counted where they can be. */
function lineOffset(file: Uint8Array, decoded: Decoded, line: number): number {
  const before = (text: string): string => splitLines(text).slice(0, line).join('');
  const isWide = encode({ ...decoded, bom: false, text: '\n' }).length > 1;
  return isWide
    ? encode({ ...decoded, text: before(decoded.text) }).length
    : before(Buffer.from(file).toString('latin1')).length;
}

/** Encodes Markdown. A character that the encoding lacks becomes a character reference, and not a question mark. */
function encodeWhole(decoded: Decoded): Uint8Array {
  if (decoded.encoding.startsWith('utf-')) return encode(decoded);
  const text = decoded.text.replace(/\P{ASCII}/gu, (char) =>
    encode({ ...decoded, text: char })[0] === '?'.charCodeAt(0) ? `&#${char.codePointAt(0)};` : char,
  );
  return encode({ ...decoded, text });
}
