import { join } from 'node:path';
import { expect } from 'chai';
import { installCommand, runCommand } from '../../src/platform/package-manager.ts';
import { folder } from '../support/files.js';

describe('the command that installs a package', () => {
  const [cwd, agent] = [process.cwd(), process.env.npm_config_user_agent ?? ''];
  afterEach(() => {
    process.chdir(cwd);
    process.env.npm_config_user_agent = agent;
  });

  function commandIn(files, { below = '.', startedBy = 'npm/11.0.0' } = {}) {
    process.chdir(join(folder(files), below));
    process.env.npm_config_user_agent = startedBy;
    return installCommand('a', 'b');
  }
  const manifest = { 'package.json': '{}' };

  it("follows the project's lock file, also under npx", () => {
    expect(commandIn({ ...manifest, 'yarn.lock': '' })).to.equal('yarn add --dev a b');
    expect(runCommand('docspout')).to.equal('yarn docspout');
    expect(commandIn({ ...manifest, 'bun.lock': '' })).to.equal('bun add --dev a b');
  });

  it('prefers the field packageManager to a lock file', () => {
    const files = { 'package.json': '{ "packageManager": "pnpm@9.6.0" }', 'package-lock.json': '' };
    expect(commandIn(files)).to.equal('pnpm add --save-dev a b');
  });

  it('works at the root of a pnpm workspace, and in its packages', () => {
    const files = { ...manifest, 'pnpm-workspace.yaml': '', 'cart/package.json': '{}' };
    expect(commandIn(files)).to.equal('pnpm add --save-dev --workspace-root a b');
    expect(commandIn(files, { below: 'cart' })).to.equal('pnpm add --save-dev a b');
  });

  it('is that of the package manager in use, where the project has no sign of one', () => {
    expect(commandIn(manifest, { startedBy: 'pnpm/10.0.0 npm/?' })).to.equal('pnpm add --save-dev a b');
    expect(commandIn(manifest, { startedBy: '' })).to.equal('npm install --save-dev a b');
  });

  it('is global in a repository without a package.json, whatever stands above that', () => {
    const files = { ...manifest, 'shop/.git/HEAD': '' };
    expect(commandIn(files, { below: 'shop' })).to.equal('npm install --global a b');
  });
});
