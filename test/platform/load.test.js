import { expect } from 'chai';
import { installCommand, loadOptional } from '../../src/platform/load.ts';
import { folder } from '../support/files.js';

describe('optional packages', () => {
  const [cwd, agent] = [process.cwd(), process.env.npm_config_user_agent ?? ''];

  afterEach(() => {
    process.chdir(cwd);
    process.env.npm_config_user_agent = agent;
  });

  it('are found in the project when docspout is installed elsewhere', () => {
    expect(loadOptional('only-in-project')).to.equal(undefined);
    process.chdir(folder({ 'node_modules/only-in-project/index.js': 'module.exports = 42;' }));
    expect(loadOptional('only-in-project')).to.equal(42);
  });

  it('do not pass for missing when they are broken', () => {
    process.chdir(folder({ 'node_modules/broken-one/index.js': 'require("./lost.js");' }));
    expect(() => loadOptional('broken-one')).to.throw('lost.js');
  });

  it('are advised in the words of the package manager in use', () => {
    const commands = ['npm/11.0.0', 'pnpm/10.0.0 npm/?', 'yarn/4.0.0 npm/?'].map((name) => {
      process.env.npm_config_user_agent = name;
      return installCommand('a', 'b');
    });
    expect(commands).to.eql(['npm install --save-dev a b', 'pnpm add --save-dev a b', 'yarn add --dev a b']);
  });
});
