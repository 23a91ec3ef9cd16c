// Times `parse` of docspout/comment-parser beside that of comment-parser. Run `npm run bundle` first.
// Usage: node bench/comment-parser.js FOLDER...
import * as original from 'comment-parser';
import * as ours from '../dist/compat/comment-parser/index.js';
import { sourcesOfArguments } from '../scripts/sources.js';
import { median } from './measure.js';

const rounds = 21;
const files = sourcesOfArguments().map(({ text }) => text);

/** Processor time, in milliseconds, which other work on the machine disturbs less than the clock. */
function time(parse, texts) {
  const before = process.cpuUsage();
  for (const text of texts) parse(text);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

// Linters find the comments themselves, and parse them one by one.
const comments = files.flatMap((text) => original.parse(text).map(original.stringify));

for (const [unit, texts] of Object.entries({ files, comments })) {
  const samples = Array.from({ length: rounds }, () => [
    time(ours.parse, texts),
    time(original.parse, texts),
  ]);
  const [mine, theirs] = [0, 1].map((side) => median(samples.map((pair) => pair[side])));
  console.log(
    `${texts.length} ${unit}: docspout ${mine.toFixed(1)} ms, comment-parser ${theirs.toFixed(1)} ms, ` +
      `ratio ${(mine / theirs).toFixed(2)} (${(theirs / mine).toFixed(1)} times as fast)`,
  );
}
