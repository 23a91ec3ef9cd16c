// `npm start`: docspout documents its own API, through its own Gulp plugin.
import { docs } from 'docspout/gulp';
import gulp from 'gulp';

const options = {
  title: 'docspout',
  entry: ['src/index.ts', 'src/stream/index.ts', 'src/loader/plugin.ts', 'src/vite/index.ts'],
};

const write = (format, out) =>
  gulp
    .src('src/**/*.ts', { encoding: false })
    .pipe(docs({ ...options, format }))
    .pipe(gulp.dest(out));

const markdown = () => write('md', 'docs/api');
const site = () => write('html', 'docs/site');

async function tell() {
  console.log('The Markdown starts at docs/api/index.md, and the site at docs/site/index.html.');
}

export default gulp.series(markdown, site, tell);
