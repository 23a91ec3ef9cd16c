/**
 * Puts a type or a value that is written on several lines on one, as its author would have written it there.
 * @module
 */
import { pattern } from './pattern.js';

const leadingOperator = /^[|&] ?/;
/** After one of these a type starts, so an operator that follows has no left side. */
const opensType = /(?:[:=(<[,?]|=>|\bextends)$/;

const endsMember = /(?:[\w$'"`)\]}]|(?<!=)>)$/;
const memberName = /[\w$]+|'[^']*'|"[^"]*"/;
const startsMember = pattern()`^(?:(?:readonly|get|set|new) )?(?:${memberName}\??[:(<]|[[(<])`;

/**
 * Joins the lines of some code. It drops what only the layout needed: a leading `|`, a trailing comma, and the spaces
 * inside brackets. Members that only a line break kept apart get a semicolon.
 * @example
 * flattenCode('Options<\n  A,\n  B,\n>'); // 'Options<A, B>'
 */
export function flattenCode(code: string): string {
  if (!code.includes('\n')) return code;
  const lines = code
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  let flat = '';
  let previous = '';
  let openBraces = 0;
  for (const written of lines) {
    const startsType = previous === '' || opensType.test(previous);
    const line = startsType ? written.replace(leadingOperator, '') : written;
    if (previous !== '') flat += joinable(previous, line, openBraces > 0);
    if (line.startsWith('}')) openBraces--;
    if (line.endsWith('{')) openBraces++;
    previous = line;
  }
  return flat + previous;
}

/** A line with what stands between it and the next. */
function joinable(line: string, next: string, isInBraces: boolean): string {
  if (next.startsWith('}')) return line.endsWith('{') ? line : `${line.replace(/[,;]$/, '')} `;
  if (/^[)\]>]/.test(next)) return line.replace(/,$/, '');
  if (/[([<]$/.test(line) || /^\??\.[^.]/.test(next)) return line;
  const needsSemicolon = isInBraces && endsMember.test(line) && startsMember.test(next);
  return needsSemicolon ? `${line}; ` : `${line} `;
}
