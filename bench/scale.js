// How cost grows with the size of a project.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compare, copyCorpus, docspout, measure, tool, work } from './measure.js';

function multiply(name, copies) {
  for (let copy = 0; copy < copies; copy++) copyCorpus(name, `${name}-x${copies}/${copy}`);
  return `${name}-x${copies}`;
}

/** It sets the flag that docs/gulp.md recommends for a very large project. */
const gulpfile = (input) => `
  import { setFlagsFromString } from 'node:v8';
  import gulp from 'gulp';
  import { docs } from '../../dist/stream/index.js';
  setFlagsFromString('--heap-growing-percent=12');
  export default () => gulp.src('${input}/**/*.{js,ts}').pipe(docs()).pipe(gulp.dest('out'));`;

/** Runs a command with the open-file limit that most systems start with. */
const limited = (command) => ['sh', '-c', 'ulimit -n 1024 && exec "$@"', 'sh', ...command];

export const scaleRows = {
  tenfold() {
    const input = multiply('three', 10);
    return {
      work: 'ten copies of `three/src`',
      peer: 'one copy',
      ...compare(
        () => measure(docspout(input)),
        () => measure(docspout('three')),
        3,
      ),
    };
  },
  huge() {
    const input = multiply('rxjs', 199);
    writeFileSync(join(work, 'gulpfile.js'), gulpfile(input));
    return {
      work: '50,148 files (199 copies of `rxjs/src`)',
      peer: 'the same through Gulp',
      ...compare(
        () => measure(limited(docspout(input))),
        () => measure(limited(tool('gulp'))),
        1,
      ),
    };
  },
};
