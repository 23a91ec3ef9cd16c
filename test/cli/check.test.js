import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folder } from '../support/files.js';
import { bin, docspout, run } from '../support/hosts.js';

const sound = '/** A. */\nexport const a = 1;\nexport const b = 2;\n';
const faulty = '/**\n * @param b B.\n */\nexport function f() {}\n';

describe('docspout check', () => {
  it('passes with the coverage by file, and writes nothing: no page, no folder and no cache', async () => {
    const root = folder({
      'src/a.js': sound,
      'node_modules/x': '',
      'docspout.config.js': 'export default {};',
    });
    const before = readdirSync(root, { recursive: true });
    expect(await docspout(root, 'check', '--min-coverage', '50%')).to.eql({
      code: 0,
      stdout:
        'Not fully documented:\n 50.0%       1/2  src/a.js\n\nChecked 1 source: 50% documented, no problems\n',
      stderr: '',
    });
    expect(readdirSync(root, { recursive: true })).to.eql(before);
  });

  it('exits 1 for an error, which it shows in its place', async () => {
    const { code, stdout, stderr } = await docspout(folder({ 'src/a.js': faulty }), 'check');
    expect(code).to.equal(1);
    expect(stderr).to.include('src/a.js:2:4 error f has no parameter "b". [unknown-param]');
    expect(stdout).to.equal('Checked 1 source: 100% documented, 1 error\n');
  });

  it('exits 0 for a warning', async () => {
    const config = JSON.stringify({ diagnostics: { 'unknown-param': 'warning' } });
    const { code, stdout } = await docspout(
      folder({ 'src/a.js': faulty, 'docspout.config.json': config }),
      'check',
    );
    expect([code, stdout]).to.eql([0, 'Checked 1 source: 100% documented, 1 warning\n']);
  });

  for (const [args, message] of [
    ['--min-coverage most', 'a number from 0 to 100'],
    ['--min-coverage 101', 'a number from 0 to 100'],
    ['--reporter xml', 'terminal, json, github'],
    ['nowhere', 'matches no source file'],
  ]) {
    it(`exits 2 for ${args}`, async () => {
      const { code, stderr } = await docspout(folder({ 'src/a.js': sound }), 'check', ...args.split(' '));
      expect(code).to.equal(2);
      expect(stderr).to.include(message);
    });
  }

  it('prints nothing but JSON with that reporter', async () => {
    const args = ['check', '--stale', '--min-coverage', '51', '--reporter', 'json'];
    const { code, stdout, stderr } = await docspout(folder({ 'src/a.js': sound }), ...args);
    const { version, diagnostics, coverage } = JSON.parse(stdout);
    expect([code, stderr, version, coverage.percent]).to.eql([1, '', 1, 50]);
    expect(diagnostics.map(({ path, code }) => `${path} ${code}`)).to.eql([
      'docs/api/a.md stale-docs',
      'docs/api/index.md stale-docs',
      'src/a.js low-coverage',
    ]);
  });

  it("prints GitHub annotations from the repository's root, in which no text can start a command", async () => {
    const root = folder({
      'app/src/a,100%.js': '/** @Mine */ export const a = 1;',
      'app/docspout.config.mjs': `const render = () => { throw new Error('5%\\r\\n::notice::x'); };
        export default { tags: [{ tag: 'Mine', render }] };`,
    });
    const args = [bin, 'check', '--reporter', 'github'];
    const { code, stdout } = await run(join(root, 'app'), args, { GITHUB_WORKSPACE: root });
    expect(code).to.equal(1);
    expect(stdout.split('\n')).to.eql([
      '::error file=app/src/a%2C100%25.js,line=1,col=5,title=template-error::app/src/a,100%25.js:1:5 The render function of @Mine threw: 5%25%0D%0A::notice::x [template-error]',
      'Checked 1 source: 100% documented, 1 error',
      '',
    ]);
  });
});
