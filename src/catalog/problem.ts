import type { DiagnosticCode } from '../model/diagnostic.js';
import type { Origin } from './value.js';

/** Takes note of a problem in any of a catalog's files. */
export type Complain = (
  code: DiagnosticCode,
  message: string,
  at: Pick<Origin, 'path' | 'line' | 'column'>,
) => void;

/** Code on one short line, in quotes, for a message. */
export function quote(source: string): string {
  const line = source.slice(0, 400).replace(/\s+/g, ' ');
  return `"${line.length > 60 ? `${line.slice(0, 59)}…` : line}"`;
}
