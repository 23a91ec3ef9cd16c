// `npm start`: docspout builds its own site, through its own Gulp plugin. The README is the home page, the manual
// gives the guides, and the entries of package.json give the reference.
import { docs } from 'docspout/gulp';
import gulp from 'gulp';

/** The manual, in the order of the sidebar. A page that is not named here comes after these. */
const manual = `
  getting-started installing from-typedoc
  cli gulp bundlers options
  api-pages public-apis types components guides
  comments jsdoc layout-tags
  languages conventions custom-languages
  site site-generators templates reports model plugins
  check diff diagnostics missing-symbols
  catalogs publishing output migration
  performance architecture`;

const guides = [...manual.match(/\S+/g).map((name) => `docs/${name}.md`), 'docs/*.md', 'CONTRIBUTING.md'];

const write = (format, out) =>
  gulp
    .src(['src/**/*.ts', 'client.d.ts'], { encoding: false })
    .pipe(docs({ pages: 'api', guides, format, out }))
    .pipe(gulp.dest(out));

const markdown = () => write('md', 'docs/api');
const site = () => write('html', 'docs/site');

async function tell() {
  console.log('The Markdown starts at docs/api/index.md, and the site at docs/site/index.html.');
}

export default gulp.series(markdown, site, tell);
