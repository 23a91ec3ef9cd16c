/**
 * Masks a file so that its brackets pair up, even where `#if` branches or a missing brace have unbalanced them.
 * @module
 */
import { blank } from '../blank.js';
import { docMark, maskCode, type Code } from '../scanner/code.js';
import type { Scan } from '../scanner/scan.js';
import { findInactiveBranches } from './conditionals.js';
import type { Grammar } from './contract.js';
import { indentationAt } from './signature.js';

const bracketOrDocMark = /[([{)\]}\0]/g;

/** The code of a file, ready to be cut into statements. */
export function prepareCode(text: string, found: Scan, grammar: Grammar): Code {
  const code = maskCode(text, found, grammar.row);
  const inactive = grammar.row.directives ? findInactiveBranches(code, found) : [];
  const mask = blank(code.mask, inactive);
  const canKeepPairs = inactive.length === 0 && code.isBalanced;
  const partners = canKeepPairs ? code.partners : (pairIfBalanced(mask) ?? pairByIndentation(text, mask));
  return { text, mask: grammar.punctuate?.(mask) ?? mask, partners };
}

function countOpeners(mask: string): number {
  return mask.match(/[([{]/g)?.length ?? 0;
}

/** The brackets that have been paired so far, and the offsets of those that are still open. */
interface Pairing {
  partners: Map<number, number>;
  open: number[];
}

/** Pairs the brackets of a mask, unless one of them is never closed. */
function pairIfBalanced(mask: string): Map<number, number> | undefined {
  const pairing: Pairing = { partners: new Map(), open: [] };
  for (const { 0: mark, index } of mask.matchAll(bracketOrDocMark)) {
    if (mark !== docMark) pairBracket(pairing, mask, index);
  }
  return pairing.partners.size === countOpeners(mask) ? pairing.partners : undefined;
}

/**
 * Pairs the brackets of a mask in which some are never closed. A doc comment closes those that were opened on a line
 * that is indented at least as far as the comment. So one missing brace does not hide all the declarations below it.
 */
function pairByIndentation(text: string, mask: string): Map<number, number> {
  const pairing: Pairing = { partners: new Map(), open: [] };
  const { partners, open } = pairing;
  for (const { 0: mark, index } of mask.matchAll(bracketOrDocMark)) {
    if (mark !== docMark) {
      pairBracket(pairing, mask, index);
      continue;
    }
    const commentIndent = indentationAt(text, index).length;
    while (open.length > 0 && indentationAt(text, open.at(-1) as number).length >= commentIndent)
      partners.set(open.pop() as number, index - 1);
  }

  // A brace that is still open and has a doc comment after it is closed by the end of the file.
  const lastDocComment = mask.lastIndexOf(docMark);
  for (const opener of open) {
    if (mask[opener] === '{' && opener < lastDocComment) partners.set(opener, mask.length - 1);
  }
  return partners;
}

/** Takes in the bracket at an offset. A closing one is ignored if it does not fit the innermost open one. */
function pairBracket({ partners, open }: Pairing, mask: string, offset: number): void {
  const bracket = mask.charAt(offset);
  const closingKind = ')]}'.indexOf(bracket);
  if (closingKind === -1) {
    open.push(offset);
    return;
  }
  // A closing brace abandons the parentheses and square brackets that were left open in its block.
  if (bracket === '}') while (open.length > 0 && mask[open.at(-1) as number] !== '{') open.pop();

  const innermost = open.at(-1);
  if (innermost === undefined || mask[innermost] !== '([{'[closingKind]) return;
  open.pop();
  partners.set(innermost, offset);
}
