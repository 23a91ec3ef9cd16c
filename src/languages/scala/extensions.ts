/**
 * Finds the receivers of Scala 3's extension methods.
 * @module
 */
import type { Code } from '../../extract/scanner/code.js';
import type { Source } from '../../extract/source.js';
import type { DocSymbol } from '../../model/docs.js';
import { pattern } from '../../text/pattern.js';

const typeParameters = /\[[^()\n]{1,200}\] ?/;
/** `extension [T](list: List[T])`. Its group is the type of the receiver. */
export const extensionHead = pattern()`extension ?${typeParameters}?\(\w+: ?([^()\n]{1,200})\)`;

/** A line that is not indented. One that starts an extension has the receiver in its group. */
const outermostLine = pattern('gm')`^(?:${extensionHead}|\S)`;

/** Gives a receiver to each top-level function that is on the line of an `extension`, or indented below it. */
export function assignReceivers(symbols: readonly DocSymbol[], { mask }: Code, source: Source): void {
  if (!mask.includes('extension')) return;
  const lines = [...mask.matchAll(outermostLine)].map(({ 1: receiver, index }) => ({
    receiver,
    line: source.position(index).line,
  }));
  let next = 0;
  for (const symbol of symbols) {
    while ((lines[next]?.line ?? Infinity) <= symbol.loc.start.line) next++;
    const receiver = lines[next - 1]?.receiver;
    if (receiver && symbol.kind === 'function') symbol.receiver = receiver;
  }
}
