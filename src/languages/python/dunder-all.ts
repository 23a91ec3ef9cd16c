/**
 * Reads `__all__`, the list of a module's public names.
 * @module
 */
import type { Masked } from '../../extract/scanner/code.js';
import { pattern } from '../../text/pattern.js';
import { endOfStatement } from './statements.js';

/** What the statements that build `__all__` say. */
export interface AllList {
  /** The names that it spells out, each with the offset of its string. */
  names: Map<string, number>;
  /** The modules whose own lists it takes in, as `core` in `__all__ += core.__all__`, each with its offset. */
  modules: Map<string, number>;
  /** Whether it says all that is public. One that is empty or computed, as from `dir()`, does not. */
  isComplete: boolean;
}

const annotation = /:[^=\n]*/;
const allStatement = pattern('gm')`^[ \t]*__all__ *(?:${annotation}?\+?=|\.(append|extend|remove)\b)`;
/** A string, which is a run of quotes in the mask, a dotted name, or a method such as the `.split` after a string. */
const token = /"+|\.?[A-Za-z_][\w.]*/g;
const listConversion = /^(?:list|tuple|sorted)$/;

/** Reads a file's `__all__`. */
export function readAll({ text, mask }: Masked): AllList {
  const names = new Map<string, number>();
  const modules = new Map<string, number>();
  let isComputed = false;
  let end = 0;
  for (const { 0: head, 1: method, index } of mask.matchAll(allStatement)) {
    if (index < end) continue;
    const start = index + head.length;
    end = endOfStatement(mask, start);
    for (const { 0: word, index: inStatement } of mask.slice(start, end).matchAll(token)) {
      const offset = start + inStatement;
      if (word.endsWith('.__all__')) modules.set(word.slice(0, -'.__all__'.length), offset);
      else if (word.startsWith('"')) {
        for (const name of text.slice(offset, offset + word.length).match(/[\p{L}\p{N}_]+/gu) ?? []) {
          if (method === 'remove') names.delete(name);
          else names.set(name, offset);
        }
      } else isComputed ||= word !== '__all__' && !listConversion.test(word) && !/^\.\w+$/.test(word);
    }
  }
  return { names, modules, isComplete: !isComputed && names.size + modules.size > 0 };
}
