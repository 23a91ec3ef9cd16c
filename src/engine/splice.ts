import { decode, encode, type Decoded } from '../extract/decode.js';
import type { Report } from '../model/diagnostic.js';
import { characterReference } from '../text/html-escape.js';
import { findMarkers, splitLines } from '../text/markers.js';

const wrongMarkers =
  'This file needs one "<!-- docspout:start -->" and after it one "<!-- docspout:end -->", each on its own line. It was left as it is.';
const hiddenEnd =
  'The new text has a marker or an unclosed code fence, so the next build could not find its end. The file was left as it is.';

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
    const expectedWords = ['start', 'end'];
    const wrong = markers.find(({ word }, at) => word !== expectedWords[at]) ?? start;
    report('inject-markers', wrongMarkers, { line: (wrong?.at ?? 0) + 1, column: 1 });
    return undefined;
  }

  const text = `\n${content.trim()}\n\n`;
  if (!isNextMarker(lines[end.at] ?? '', text)) {
    report('inject-markers', hiddenEnd, { line: start.at + 1, column: 1 });
    return undefined;
  }

  const lineEnd = /\r?\n|\r/.exec(lines[start.at] ?? '')?.[0] ?? '\n';
  const before = file.subarray(0, lineOffset(file, decoded, start.at + 1));
  const between = encodeMarkdown({ ...decoded, bom: false, text: text.replace(/\r\n?|\n/g, lineEnd) });
  const after = file.subarray(lineOffset(file, decoded, end.at));
  return Buffer.concat([before, between, after]);
}

/** Whether a marker's line is the first marker to be found, when it stands below some text. */
function isNextMarker(markerLine: string, text: string): boolean {
  const lines = splitLines(text);
  return findMarkers([...lines, markerLine])[0]?.at === lines.length;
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
function encodeMarkdown(decoded: Decoded): Uint8Array {
  if (decoded.encoding.startsWith('utf-')) return encode(decoded);
  const text = decoded.text.replace(/\P{ASCII}/gu, (char) =>
    encode({ ...decoded, text: char })[0] === '?'.charCodeAt(0) ? characterReference(char) : char,
  );
  return encode({ ...decoded, text });
}
