/**
 * Reads the parameters of a signature as they are written, for what the model does not keep of them.
 * @module
 */
import { memoize } from '../model/collections.js';
import { anyOf } from '../text/pattern.js';

const token = anyOf([/"[^"]{0,500}"|'[^']{0,500}'/, /=>|->/, /[^]/], 'g');

/**
 * Makes a function that gives the items in the first parentheses of a signature, each without what stands in its own
 * brackets and quotes.
 * @param brackets The language's pairs of brackets, such as `()[]`.
 */
export function paramReader(brackets: string): (declaration: { signature: string }) => string[] {
  return memoize(({ signature }: { signature: string }) => {
    let outermost = '';
    const closers: string[] = [];
    for (const [text] of signature.matchAll(token)) {
      const isInList = closers.length === 1 && closers[0] === ')';
      const at = text.length === 1 ? brackets.indexOf(text) : -1;
      if (text === closers.at(-1)) {
        if (isInList) break;
        closers.pop();
      } else if (at % 2 === 0) {
        closers.push(brackets.charAt(at + 1));
      } else if (isInList && text.length === 1) {
        outermost += text;
      }
    }
    return outermost.split(',').map((item) => item.trim());
  });
}
