/**
 * Reads the attributes and the macros that mark a C or C++ declaration as deprecated.
 * @module
 */
import { topLevel, type Masked } from '../../extract/scanner/code.js';
import { anyOf, pattern } from '../../text/pattern.js';
import { argumentsAfter, findMark, printNotice, readNotice, type Notice } from '../deprecation.js';

const attributeList = /\[\[|__attribute__\s*\(\(|__declspec\s*\(/;
const earlierAttributes = /(?:[\w:]+(?:\([^()]*\))?\s*,\s*){0,8}/;
const attribute = pattern()`${attributeList}\s*${earlierAttributes}(?:gnu::)?(?:__)?deprecated(?:__)?\b`;
/** A macro with one of these words is about the warning, and marks nothing. */
const aboutWarning = /\w*(?:ALLOW|DISABLE|IGNORE|SUPPRESS|WARNING|NO_DEP|NOT_DEP|BEGIN|END\b|PUSH|POP)/;
const macro = pattern()`\b(?!${aboutWarning})(?:[A-Z\d_]*DEPRECATED[A-Z\d_]*|__deprecated(?:_msg)?)\b`;
const mark = anyOf([attribute, macro]);

/** The message of `[[deprecated("…")]]`, of its older forms, or of a macro such as `INK_DEPRECATED("…")`. */
export function readDeprecation(head: Masked, name: string): string | undefined {
  if (!/deprecated/i.test(head.mask) || /^\s*#/.test(head.mask)) return undefined;
  const match = findMark(mark, head.mask);
  if (!match || match[0] === name) return undefined;
  const isInValue = /(?<!operator\W{0,3})=[^;]*$/.test(
    topLevel(head.mask.slice(0, match.index)).replace(/template\s*<.*>/s, ''),
  );
  if (isInValue) return undefined;
  const args = argumentsAfter(head, match);
  const positions = args.map((argument) => meaningOf(argument, match[0]));
  return printNotice(readNotice(args, positions));
}

/** Each project has its own macros, so an argument is told by its looks. */
function meaningOf({ text, mask }: Masked, macroName: string): keyof Notice | undefined {
  if (/^"?\d+(?:\.\d+)+"?$/.test(text)) return 'since';
  if (mask.startsWith('"')) return 'message';
  return macroName.endsWith('_FOR') ? 'replacement' : undefined;
}
