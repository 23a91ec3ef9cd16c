import { expect } from 'chai';
import { loadOptional } from '../../src/platform/load.ts';
import { globalFolder } from '../../src/platform/package-manager.ts';
import { folder, write } from '../support/files.js';

describe('optional packages', () => {
  const cwd = process.cwd();
  afterEach(() => process.chdir(cwd));

  it('are found in the project when docspout is installed elsewhere', () => {
    expect(loadOptional('only-in-project')).to.equal(undefined);
    process.chdir(folder({ 'node_modules/only-in-project/index.js': 'module.exports = 42;' }));
    expect(loadOptional('only-in-project')).to.equal(42);
  });

  it('do not pass for missing when they are broken', () => {
    process.chdir(folder({ 'node_modules/broken-one/index.js': 'require("./lost.js");' }));
    expect(() => loadOptional('broken-one')).to.throw('lost.js');
  });

  it('are found among the global packages, in a project without a package.json only', () => {
    write(globalFolder(), { 'node_modules/only-global/index.js': 'module.exports = 7;' });
    process.chdir(folder({ 'package.json': '{}' }));
    expect(loadOptional('only-global')).to.equal(undefined);
    process.chdir(folder({ '.git/HEAD': '' }));
    expect(loadOptional('only-global')).to.equal(7);
  });
});
