import type { DiagnosticCode } from '../model/diagnostic.js';
import type { Origin } from './value.js';

/** A position in one of a catalog's files. */
export type Place = Pick<Origin, 'path' | 'line' | 'column'>;

/** Records a diagnostic. A catalog has several files, so the place names one of them. */
export type ReportProblem = (code: DiagnosticCode, message: string, at: Place) => void;

/** The first character of a file, for a problem that has no better place. */
export function startOfFile(path = '.'): Place {
  return { path, line: 1, column: 1 };
}

/** Puts code on one short line, in quotes, for a message. */
export function quote(source: string): string {
  const line = source.slice(0, 400).replace(/\s+/g, ' ');
  const shown = line.length > 60 ? `${line.slice(0, 59)}…` : line;
  return `"${shown}"`;
}
