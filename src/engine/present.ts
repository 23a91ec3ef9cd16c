/**
 * Diagnostics as text for people.
 * @module
 */
import { resolve } from 'node:path';
import type { Colors } from 'picocolors/types.js';
import { readText } from '../extract/decode.js';
import { isError, type Diagnostic } from '../model/diagnostic.js';
import { openSnapshot } from './reader.js';
import type { Settings } from '../options/settings.js';

/** How to show diagnostics. */
export interface Presentation {
  colors?: Colors;
  /** The contents of a source that may differ from the file on disk. */
  contentsOf?: (path: string) => Uint8Array | undefined;
}

const frameWidth = 100;

/** Makes a function that prints a diagnostic with its place, its code and the lines around it. */
export function createPresenter(
  settings: Settings,
  { colors, contentsOf }: Presentation = {},
): (diagnostic: Diagnostic) => string {
  const paint = (style: 'red' | 'yellow' | 'dim' | 'bold', text: string): string =>
    colors?.[style](text) ?? text;
  let last: { path: string; lines: string[] } | undefined;

  return (diagnostic) => {
    const { path, line, column, severity, code, message } = diagnostic;
    const tone = isError(diagnostic) ? 'red' : 'yellow';
    const head = `${paint('bold', printable(`${path}:${line}:${column}`))} ${paint(tone, severity)} ${printable(message)} ${paint('dim', `[${code}]`)}`;
    if (isAboutWholeFile(code)) return head;
    if (last?.path !== path) {
      const contents = contentsOf?.(path) ?? openSnapshot(settings).bytes(resolve(settings.root, path));
      last = { path, lines: (contents && readText(contents, settings.encoding))?.split('\n') ?? [] };
    }
    if (last.lines[line - 1] === undefined) return head;

    const left = column > frameWidth ? column - frameWidth / 2 : 0;
    const width = String(line).length;
    const frame = last.lines.slice(Math.max(0, line - 2), line).map((text, at, { length }) => {
      const number = String(line - length + at + 1).padStart(width);
      return `${paint('dim', `  ${number} |`)} ${printable(text.slice(left, left + frameWidth + 20))}`.trimEnd();
    });
    const caret = `${paint('dim', `  ${' '.repeat(width)} |`)} ${' '.repeat(column - 1 - left)}${paint(tone, '^')}`;
    return [head, ...frame, caret].join('\n');
  };
}

function isAboutWholeFile(code: string): boolean {
  return /^(?:(?:unreadable|binary)-file|file-too-large|unknown-language|missing-grammar|output-conflict|write-failed|stale-docs|low-coverage|invalid-model|damaged-text)$/.test(
    code,
  );
}

/** Source text must not steer the terminal. A tab becomes one space, so that the caret stands right. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** "1 page" or "3 pages". */
export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
