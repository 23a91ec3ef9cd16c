import { expect } from 'chai';
import { join } from 'node:path';
import { build } from '../../src/index.ts';
import { folder } from '../support/files.js';
import { bin, checkout, project, run } from '../support/hosts.js';

const source = '/**\n * A.\n * @todo More.\n */\nexport const a = 1;\n';

describe('tag rules in a build', () => {
  const problems = async (text, tagRules) => {
    const { diagnostics } = await build({ root: folder({ 'src/a.js': text }), tagRules, cache: false });
    return diagnostics.map(({ line, severity, code }) => `${line} ${severity} ${code}`);
  };

  it('hold for a tag under any of its spellings', async () => {
    const text = '/**\n * @returns It.\n * @arg a A.\n */\nexport function f(a) {}';
    expect(await problems(text, { allowed: ['param', 'return'], order: ['argument', 'return'] })).to.eql([
      '3 error tag-order',
    ]);
  });

  it('ask no tag of a licence or of a comment about the file', async () => {
    const text = `/** @license MIT */\n/** @module a */\n${source}`;
    const rules = { allowed: ['module', 'todo'], mandatory: ['since'], severity: 'warning' };
    expect(await problems(text, rules)).to.eql(['3 warning missing-tag']);
  });

  const hosts = {
    'docspout build': [bin],
    'docspout check': [bin, 'check'],
    gulp: [join(checkout, 'node_modules/gulp/bin/gulp.js')],
    webpack: [join(checkout, 'node_modules/webpack/bin/webpack.js')],
  };
  const files = {
    'src/a.js': source,
    'main.js': "import './src/a.js?docs';",
    'docspout.config.mjs': 'export default { tagRules: { allowed: [], severity: process.env.SEVERITY } };',
    'gulpfile.mjs': `import gulp from 'gulp';
      import docs from 'docspout/gulp';
      import options from './docspout.config.mjs';
      export default () => gulp.src('src/*.js').pipe(docs(options)).pipe(gulp.dest('out'));`,
    'webpack.config.mjs': `import { DocspoutPlugin } from 'docspout/webpack';
      import options from './docspout.config.mjs';
      export default { mode: 'none', entry: './main.js', plugins: [new DocspoutPlugin(options)] };`,
  };
  for (const [host, args] of Object.entries(hosts)) {
    it(`fail ${host} as errors, and only show as warnings`, async () => {
      for (const [severity, exit] of Object.entries({ error: 1, warning: 0 })) {
        const { code, stdout, stderr } = await run(project(files, ['gulp']), args, { SEVERITY: severity });
        expect(stdout + stderr).to.include(`src/a.js:3:4 ${severity} @todo is not allowed.`);
        expect(code).to.equal(exit);
      }
    });
  }
});
