/**
 * Diagnostics as text for people.
 * @module
 */
import { resolve } from 'node:path';
import type { Colors } from 'picocolors/types.js';
import { readText } from '../extract/decode.js';
import { isAboutWholeFile, isError, type Diagnostic } from '../model/diagnostic.js';
import type { Settings } from '../options/settings.js';
import { openSnapshot } from './snapshot.js';

/** How to show diagnostics. */
export interface Presentation {
  colors?: Colors;
  /** The contents of a source that may differ from the file on disk. */
  contentsOf?: (path: string) => Uint8Array | undefined;
}

type Paint = (style: 'red' | 'yellow' | 'dim' | 'bold', text: string) => string;

/** A code frame starts at the left margin unless the column is beyond this. */
const furthestColumn = 100;
const frameWidth = 120;

/** Makes a function that prints a diagnostic with its place, its code and the lines around it. */
export function createPresenter(
  settings: Settings,
  { colors, contentsOf }: Presentation = {},
): (diagnostic: Diagnostic) => string {
  const paint: Paint = (style, text) => colors?.[style](text) ?? text;

  // Diagnostics come in order of path, so only the lines of the last file are kept.
  let last: { path: string; lines: string[] } | undefined;
  const linesOf = (path: string): string[] => {
    if (last?.path === path) return last.lines;
    const contents = contentsOf?.(path) ?? openSnapshot(settings).bytes(resolve(settings.root, path));
    const text = contents && readText(contents, settings.encoding);
    last = { path, lines: text?.split('\n') ?? [] };
    return last.lines;
  };

  return (diagnostic) => {
    const head = printHead(diagnostic, paint);
    if (isAboutWholeFile(diagnostic)) return head;
    return [head, ...printCodeFrame(diagnostic, linesOf(diagnostic.path), paint)].join('\n');
  };
}

function colorOf(diagnostic: Diagnostic): 'red' | 'yellow' {
  return isError(diagnostic) ? 'red' : 'yellow';
}

/** Gives `src/cart.ts:3:8`, or the path alone for a diagnostic about a whole file or a folder. */
export function placeOf(diagnostic: Diagnostic): string {
  const { path, line, column } = diagnostic;
  return isAboutWholeFile(diagnostic) ? path : `${path}:${line}:${column}`;
}

function printHead(diagnostic: Diagnostic, paint: Paint): string {
  const { severity, code, message } = diagnostic;
  const place = paint('bold', printable(placeOf(diagnostic)));
  return [place, paint(colorOf(diagnostic), severity), printable(message), paint('dim', `[${code}]`)].join(
    ' ',
  );
}

/** The line of a diagnostic, the line above it, and a caret. */
function printCodeFrame(diagnostic: Diagnostic, lines: readonly string[], paint: Paint): string[] {
  const { line, column } = diagnostic;
  if (lines[line - 1] === undefined) return [];
  const left = column > furthestColumn ? column - furthestColumn / 2 : 0;
  const gutter = (label: string): string => paint('dim', `  ${label.padStart(String(line).length)} |`);

  const numbers = line > 1 ? [line - 1, line] : [line];
  const excerpt = numbers.map((number) => {
    const text = lines[number - 1]?.slice(left, left + frameWidth) ?? '';
    return `${gutter(String(number))} ${printable(text)}`.trimEnd();
  });
  const caret = ' '.repeat(column - 1 - left) + paint(colorOf(diagnostic), '^');
  return [...excerpt, `${gutter('')} ${caret}`];
}

/** Source text must not steer the terminal. A tab becomes one space, so that the caret stands right. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** "1 page" or "3 pages". */
export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
