// Shows that docspout/comment-parser agrees with comment-parser on real code. Run `npm run bundle` first.
// Usage: node scripts/compare-comment-parser.js FOLDER...
import { isDeepStrictEqual } from 'node:util';
import * as original from 'comment-parser';
import * as ours from 'docspout/comment-parser';
import { sourcesOfArguments } from './sources.js';

const uses = {
  parse: ({ parse }, text) => parse(text),
  'parse, preserving space': ({ parse }, text) => parse(text, { spacing: 'preserve' }),
  align: ({ parse, stringify, transforms }, text) =>
    parse(text).map((block) => stringify(transforms.align()(block))),
};

const sources = sourcesOfArguments();
let differing = 0;
for (const { path, text } of sources) {
  const failed = Object.keys(uses).filter(
    (name) => !isDeepStrictEqual(uses[name](ours, text), uses[name](original, text)),
  );
  if (failed.length === 0) continue;
  differing++;
  console.log(`${path} differs in: ${failed.join('; ')}`);
}
const comments = sources.reduce((sum, { text }) => sum + original.parse(text).length, 0);
console.log(`${sources.length - differing} of ${sources.length} files agree (${comments} comments).`);
process.exitCode = differing === 0 ? 0 : 1;
