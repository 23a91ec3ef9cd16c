import { join } from 'node:path';
import { expect } from 'chai';
import { read } from '../support/files.js';
import { docspout, project, run } from '../support/hosts.js';

const source = { 'a.ts': '/** @Title Hello */' };
const configured = (config) => project({ ...source, 'comment-to-doc.config.js': config });

describe('docspout comment-to-doc', () => {
  it('runs a CommonJS config that requires the default tags', async () => {
    const root = configured(`
      const { defaultTags } = require('docspout/comment-to-doc');
      module.exports = { files: '*.ts', tags: defaultTags.slice(0, 2) };`);
    const { code, stdout } = await docspout(root, 'comment-to-doc', '-i');
    expect(stdout.split('\n')).to.eql([
      'DONE: 1 document generated using 2 defined tags.',
      '  • Generated files:',
      '    a.ts  =>  ./a.md',
      '',
      '  • Defined tags (+ used, - unused):',
      '    + Title',
      '    - Usage',
      '',
    ]);
    expect([code, read(root, 'a.md')]).to.eql([0, '# Hello\n\n']);
  });

  it('honours an absolute -c, and lists files without tags', async () => {
    const root = project({ ...source, 'c.json': '{ "files": "*.ts" }' });
    const { stdout } = await docspout(root, 'comment-to-doc', '-i', '-c', join(root, 'c.json'));
    expect(stdout).to.equal('DONE: 1 document generated.\n  • Generated files:\n    a.ts  =>  ./a.md\n');
  });

  const path = '"./comment-to-doc.config.js"';
  const failures = [
    ['throw 1', 2, `Didn't find configuration file from ${path}`],
    ['module.exports = null', 2, `Did not find configuration in ${path}`],
    ['module.exports = {}', 2, `"files" not specified in configuration file located in ${path}`],
    ['module.exports = { files: "*.ts", template: { rules: [] } }', 1, 'Rule Error: Documents not generated'],
  ];
  for (const [config, exit, message] of failures) {
    it(`exits ${exit} for ${config}`, async () => {
      const { code, stdout } = await docspout(configured(config), 'comment-to-doc');
      expect(stdout).to.include(`FAILED: ${message}`);
      expect(code).to.equal(exit);
    });
  }

  it('shows the stack with -v', async () => {
    const { stderr } = await docspout(configured('null.x'), 'comment-to-doc', '-v');
    expect(stderr).to.include('comment-to-doc.config.js:1');
  });
});

describe('the built entries that replace other packages', () => {
  it('load by import and by require, with the default where it was', async () => {
    const root = project({
      'a.mjs': `
        import { createRequire } from 'node:module';
        import generateDocs from 'docspout/comment-to-doc';
        const require = createRequire(import.meta.url);
        const { __esModule, default: required } = require('docspout/comment-to-doc');
        const parser = require('docspout/comment-parser/parser/index').default();
        const { stringify } = require('docspout/comment-parser');
        console.log(typeof generateDocs, __esModule, required === generateDocs, stringify(parser('/** a */')[0]));`,
    });
    expect(await run(root, ['a.mjs'])).to.eql({
      code: 0,
      stdout: 'function true true /** a */\n',
      stderr: '',
    });
  });
});
