import { createDocs } from 'docspout/gulp';
import gulp from 'gulp';

const sources = 'src/**/*.ts';
const out = 'docs/api';

// Made once, outside the task, so that it remembers every source between runs.
const project = createDocs({ title: 'Corner shop', templates: 'templates' });

function pages() {
  return gulp.src(sources, { encoding: false }).pipe(project.stream()).pipe(gulp.dest(out));
}

// `dest` never deletes, so this removes the pages of sources that are gone.
const prune = () => project.prune(out);

const api = gulp.series(pages, prune);

export default api;

export function watch() {
  gulp
    .watch([sources, 'templates/**'], { ignoreInitial: false }, api)
    .on('ready', () => console.log('Watching src and templates.'));
}
