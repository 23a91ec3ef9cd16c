/**
 * Reads the parameters of a signature as they are written, for what the model does not keep of them.
 * @module
 */
import { memoize } from '../model/collections.js';
import { anyOf } from '../text/pattern.js';

const token = anyOf([/"[^"]{0,500}"|'[^']{0,500}'/, /=>|->/, /[^]/], 'g');

/** The items in the first parentheses of a signature, each without what stands in its own brackets and quotes. */
export const writtenParams = memoize(({ signature }: { signature: string }): string[] => {
  let outermost = '';
  let depth = 0;
  let isInList = false;
  for (const [text] of signature.matchAll(token)) {
    if (')]}>'.includes(text)) depth--;
    if (isInList && depth === 0) break;
    if (isInList && depth === 1 && text.length === 1) outermost += text;
    isInList ||= text === '(' && depth === 0;
    if ('([{<'.includes(text)) depth++;
  }
  return outermost.split(',').map((item) => item.trim());
});
