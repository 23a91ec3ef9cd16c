// `npm run bench [-- ROW...]` prints the table of docs/performance.md, which also gives the method.
import { mkdirSync, rmSync } from 'node:fs';
import { incrementalRows } from './incremental.js';
import { copyCorpus, work } from './measure.js';
import { peerRows } from './peers.js';
import { scaleRows } from './scale.js';
import { typesRows } from './types.js';

const rows = { ...peerRows, ...typesRows, ...incrementalRows, ...scaleRows };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(rows);
if (!names.every((name) => Object.hasOwn(rows, name))) {
  console.error(`The rows are: ${Object.keys(rows).join(', ')}.`);
  process.exit(2);
}

const cost = ({ seconds, megabytes }) =>
  `${seconds < 0.1 ? `${(seconds * 1000).toFixed(0)} ms` : `${seconds.toFixed(2)} s`}, ${megabytes.toFixed(0)} MB`;
const times = (ratio) => (ratio < 0.25 ? `1/${(1 / ratio).toFixed(1)}` : ratio.toFixed(2));

rmSync(work, { recursive: true, force: true });
mkdirSync(work);
copyCorpus('rxjs');
copyCorpus('three');

const notes = [];
console.log('| Work | docspout | Beside | Its cost | Our time over its |\n| --- | --- | --- | --- | --- |');
for (const name of names) {
  const { skipped, note, ...row } = await rows[name]();
  if (skipped) notes.push(`Skipped "${name}": ${skipped}.`);
  else
    console.log(
      `| ${row.work} | ${cost(row.ours)} | ${row.peer} | ${cost(row.theirs)} | ${times(row.ratio)} |`,
    );
  if (note) notes.push(note);
}
for (const note of notes) console.log(`\n${note}`);
rmSync(work, { recursive: true });
