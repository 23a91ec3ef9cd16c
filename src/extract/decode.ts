/**
 * Turns the bytes of a source file into text, and back.
 * @module
 */
import type { Report } from '../model/diagnostic.js';
import { createLocator } from '../model/location.js';
import { chooseEncoding, iconv, notUtf8, replacementCharacter } from './encodings.js';

/** A file's text, with what is needed to encode it to the same bytes again. */
export interface Decoded {
  /** The text without its byte-order mark. Its line ends are those of the file. */
  text: string;
  encoding: string;
  /** Whether the file starts with a byte-order mark. */
  bom: boolean;
}

const byteOrderMarks: [encoding: string, mark: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Reads text with `\n` line ends from a string or bytes. A binary file is reported, and gives `undefined`. */
export function readText(
  contents: string | Uint8Array,
  encoding?: string,
  report: Report = () => undefined,
): string | undefined {
  const text =
    typeof contents === 'string' ? contents.replace(/^\uFEFF/, '') : decode(contents, encoding, report)?.text;
  return text === undefined ? undefined : normalizeLineEnds(text);
}

/** Turns CRLF and CR into LF. */
export function normalizeLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/**
 * Decodes bytes. The encoding is the first of these that applies:
 *
 * 1. UTF-16 or UTF-32, if a byte-order mark says so, or UTF-16 if the bytes look like it
 * 2. UTF-8, if the bytes are valid in it
 * 3. the encoding that the file declares, as in `# coding: koi8-r`
 * 4. UTF-8 with a warning, if only a few stray bytes are not valid in it
 * 5. `fallback`, which is the `encoding` option
 * 6. Windows-1252, with a warning
 */
export function decode(
  contents: Uint8Array,
  fallback: string | undefined,
  report: Report,
): Decoded | undefined {
  const file = Buffer.from(contents.buffer, contents.byteOffset, contents.byteLength);
  const [markedEncoding, mark = []] = byteOrderMarks.find(([, mark]) => startsWith(file, mark)) ?? [];
  const bytes = file.subarray(mark.length);
  const { encoding, doubt } = chooseEncoding(bytes, markedEncoding, fallback);
  const text = encoding === 'utf-8' ? bytes.toString() : iconv().decode(bytes, encoding);

  if (isBinary(text)) {
    report('binary-file', 'This is a binary file, not source code, so it was skipped.');
    return undefined;
  }
  // Windows-1252 has a character for nearly every byte, so the place to show is the first that is not UTF-8.
  if (doubt) reportInvalidBytes(doubt === notUtf8 ? bytes.toString() : text, doubt, report);
  return { text, encoding, bom: markedEncoding !== undefined };
}

/** The inverse of {@link decode}. */
export function encode({ text, encoding, bom }: Decoded): Uint8Array {
  const marked = bom ? `\uFEFF${text}` : text;
  return encoding === 'utf-8' ? Buffer.from(marked) : iconv().encode(marked, encoding, { addBOM: false });
}

function startsWith(bytes: Buffer, prefix: readonly number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

/** Warns at the first place where a decoder met invalid bytes, if there is one. */
function reportInvalidBytes(decoded: string, message: string, report: Report): void {
  const offset = decoded.indexOf(replacementCharacter);
  if (offset === -1) return;
  const before = normalizeLineEnds(decoded.slice(0, offset));
  report('unknown-encoding', message, createLocator(before)(before.length));
}

/** Source code may have a NUL in a string literal, so a file is binary only if it has more control characters. */
function isBinary(text: string): boolean {
  const head = text.slice(0, 4096);
  if (!head.includes('\0')) return false;
  const controls = [...head].filter(isControlCharacter);
  return controls.length > Math.max(2, head.length / 100);
}

/** White space and the escape character are usual in text, and do not count. */
function isControlCharacter(char: string): boolean {
  return char < '\t' || (char > '\r' && char < '\x1b');
}
