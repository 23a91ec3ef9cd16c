import type { Block, Line } from '../primitives.js';

/** Writes a comment from its tokens. */
export type Stringifier = (block: Block) => string;

/** Makes a stringifier. For a block that nothing has changed, it gives the comment as it was written. */
export default function getStringifier(): Stringifier {
  return ({ source }) => source.map(printLine).join('\n');
}

function printLine({ tokens }: Line): string {
  const gutter = tokens.start + tokens.delimiter + tokens.postDelimiter;
  const head = tokens.tag + tokens.postTag + tokens.type + tokens.postType + tokens.name + tokens.postName;
  return gutter + head + tokens.description + tokens.end + tokens.lineEnd;
}
