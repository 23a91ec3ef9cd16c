import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folder, read, tree } from '../support/files.js';
import { docspout } from '../support/hosts.js';

const [untidy, tidy] = ['/**\n* @param   a  A.\n*/\n', '/**\n * @param a A.\n */\n'];

describe('docspout fmt', () => {
  it('rewrites what is untidy, through a link and with its mode, and leaves nothing behind', async () => {
    const root = folder({ 'real.js': untidy, 'src/b.js': tidy });
    chmodSync(join(root, 'real.js'), 0o751);
    symlinkSync('../real.js', join(root, 'src/a.js'));
    const { mode } = statSync(join(root, 'real.js'));
    expect(await docspout(root, 'fmt')).to.eql({
      code: 0,
      stdout: 'src/a.js\n1 of 2 sources changed\n',
      stderr: '',
    });
    expect(tree(root)).to.eql({ 'real.js': tidy, 'src/b.js': tidy });
    expect(statSync(join(root, 'real.js')).mode).to.equal(mode);
    expect(lstatSync(join(root, 'src/a.js')).isSymbolicLink()).to.equal(true);
  });

  it('with --check writes nothing, and fails only for an untidy comment', async () => {
    const root = folder({ 'a.js': `a();\n${untidy}`, 'b.js': tidy });
    const { code, stderr } = await docspout(root, 'fmt', '--check', '.');
    expect(code).to.equal(1);
    expect(stderr).to.include('a.js:2:1').and.include('unformatted');
    expect(read(root, 'a.js')).to.equal(`a();\n${untidy}`);
    expect((await docspout(root, 'fmt', '--check', 'b.js')).code).to.equal(0);
  });

  it('reports a file that does not parse, leaves it alone, and formats the rest', async () => {
    const files = { 'src/a.js': `${untidy}let = = 1;`, 'src/b.js': untidy };
    const root = folder(files);
    const { code, stderr } = await docspout(root, 'fmt');
    expect(code).to.equal(1);
    expect(stderr).to.include('src/a.js:4').and.include('syntax-error');
    expect(tree(root)).to.eql({ ...files, 'src/b.js': tidy });
  });

  it('takes its inputs and tags from the config file', async () => {
    const config = { input: 'lib', tags: [{ tag: 'field', syntax: 'named' }] };
    const root = folder({
      'docspout.config.json': JSON.stringify(config),
      'lib/a.js': '/**\n * @field   a   A.\n */',
    });
    await docspout(root, 'fmt');
    expect(read(root, 'lib/a.js')).to.equal('/**\n * @field a A.\n */');
  });

  it('exits 2 for an input that matches nothing', async () => {
    expect((await docspout(folder(), 'fmt', 'nowhere')).code).to.equal(2);
  });
});
