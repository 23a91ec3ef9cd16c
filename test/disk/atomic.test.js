import { chownSync, linkSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { rewriteFile } from '../../src/disk/atomic.ts';
import { withFault } from '../support/faults.js';
import { folder, tree } from '../support/files.js';

describe("rewriting a user's file", () => {
  it('keeps its hard links together', () => {
    const root = folder({ 'a.js': 'A long text.' });
    linkSync(join(root, 'a.js'), join(root, 'b.js'));
    rewriteFile(join(root, 'a.js'), Buffer.from('Short.'));
    expect(tree(root)).to.deep.equal({ 'a.js': 'Short.', 'b.js': 'Short.' });
  });

  describe('as root', () => {
    let root, file;

    beforeEach(function () {
      if (process.getuid?.() !== 0) this.skip();
      root = folder({ 'a.js': 'Old.' });
      file = join(root, 'a.js');
      chownSync(file, 1234, 5678);
    });

    it('keeps its owner', () => {
      rewriteFile(file, Buffer.from('New.'));
      expect(statSync(file)).to.include({ uid: 1234, gid: 5678 });
      expect(tree(root)).to.deep.equal({ 'a.js': 'New.' });
    });

    it('keeps an owner that a new file cannot be given', async () => {
      const fault = { call: 'chownSync', path: `${file}.docspout-${process.pid}`, code: 'EPERM' };
      await withFault(fault, async () => rewriteFile(file, Buffer.from('New.')));
      expect(statSync(file)).to.include({ uid: 1234, gid: 5678 });
      expect(tree(root)).to.deep.equal({ 'a.js': 'New.' });
    });
  });
});
