/**
 * Masks a file so that its brackets pair up, whatever `#if` or a missing brace did to them.
 * @module
 */
import type { Span } from '../../model/location.js';
import { blank } from '../blank.js';
import { docMark, maskCode, type Code } from '../scanner/code.js';
import type { Scan } from '../scanner/scan.js';
import type { Grammar } from './contract.js';
import { lineStart } from './signature.js';

/** The code of a file, ready to be cut into statements. */
export function prepareCode(text: string, found: Scan, grammar: Grammar): Code {
  const code = maskCode(text, found, grammar.row);
  const inactive = grammar.row.directives ? inactiveBranches(code, found) : [];
  const mask = blank(code.mask, inactive);
  const isPaired = inactive.length === 0 && (mask.match(/[([{]/g)?.length ?? 0) === code.partners.size;
  const partners = isPaired ? code.partners : pairByIndentation(text, mask);
  return { text, mask: grammar.punctuate?.(mask) ?? mask, partners };
}

/**
 * The branches that must go: `#if 0`, and the alternatives to a branch that is only part of a statement.
 * All others stay, since each platform's declarations are worth documenting.
 */
function inactiveBranches({ text, mask }: Code, { comments, strings }: Scan): Span[] {
  if (!/#[ \t]*(?:el|if[ \t]+(?:0|false)\b)/.test(text)) return [];
  const live = blank(blank(text, comments), strings);
  const inactive: Span[] = [];
  /** The `#if`s that are open. `first` is where the first live branch starts, with the depth of brackets there. */
  const open: { first?: { start: number; depth: number } }[] = [];
  let skipping: { start: number; level: number; toEnd: boolean } | undefined;
  let depth = 0;
  let lastCode = -1;
  let from = 0;

  for (const { 1: word, 2: never, index } of live.matchAll(
    /^[ \t]*#[ \t]*(if|el|endif)([ \t]+(?:0|false)[ \t]*$)?/gm,
  )) {
    for (let at = from; at < index && !skipping; at++) {
      if (mask.charCodeAt(at) > 32) lastCode = at;
      depth += Number('([{'.includes(mask.charAt(at))) - Number(')]}'.includes(mask.charAt(at)));
    }
    from = index;
    if (skipping?.level === open.length && (word === 'endif' || (word === 'el' && !skipping.toEnd))) {
      inactive.push({ start: skipping.start, end: index });
      skipping = undefined;
    }
    if (word === 'if') open.push({});
    const group = word === 'endif' ? void open.pop() : open.at(-1);
    if (!group || skipping) continue;

    const { first } = group;
    const endsEarly = first && lastCode >= first.start && leavesStatementOpen(mask, first.start, lastCode);
    if (never || (first && (first.depth !== depth || endsEarly)))
      skipping = { start: index, level: open.length, toEnd: !never };
    else group.first ??= { start: index, depth };
  }
  return inactive;
}

/** Whether a branch holds the start of a statement whose body or rest follows the `#endif`. */
function leavesStatementOpen(mask: string, start: number, last: number): boolean {
  if (';},'.includes(mask.charAt(last))) return false;
  const ahead = mask.slice(last + 1, last + 2000);
  // Where line ends part statements, no semicolon is near.
  return /;/.test(ahead) || /;/.test(mask.slice(Math.max(0, start - 2000), start));
}

/**
 * Pairs brackets. Where some are never closed, a doc comment ends those that were opened on a line indented as far
 * as it is, or further, so that one missing brace does not swallow the declarations below.
 */
function pairByIndentation(text: string, mask: string): Map<number, number> {
  const pair = (recovers: boolean): Map<number, number> | undefined => {
    const partners = new Map<number, number>();
    const open: number[] = [];
    let isBroken = false;
    for (const { 0: mark, index } of mask.matchAll(/[([{)\]}\0]/g)) {
      const opener = '([{'.charAt(')]}'.indexOf(mark));
      if (mark === docMark) {
        const indent = recovers ? lineStart(text, index).length : Infinity;
        while (open.length > 0 && lineStart(text, open.at(-1) as number).length >= indent)
          partners.set(open.pop() as number, index - 1);
      } else if (!opener) open.push(index);
      else {
        for (; mark === '}' && open.length > 0 && mask[open.at(-1) as number] !== '{'; open.pop())
          isBroken = true;
        if (mask[open.at(-1) ?? -1] === opener) partners.set(open.pop() as number, index);
      }
    }
    if (!recovers) return isBroken || open.length > 0 ? undefined : partners;
    const lastDoc = mask.lastIndexOf(docMark);
    for (const at of open) if (mask[at] === '{' && at < lastDoc) partners.set(at, mask.length - 1);
    return partners;
  };
  return pair(false) ?? (pair(true) as Map<number, number>);
}
