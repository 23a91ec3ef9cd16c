import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { build } from '../../src/index.ts';
import { folder, read, write } from '../support/files.js';

describe('a cached build, after a link that led out of the project is replaced by a file', () => {
  const cases = {
    'includes the code': ['{@includeCode ../demo.txt}', 'demo.txt', 'broken-include', 'inside'],
    'shows the image': ['@screen shot.png', 'shot.png', 'missing-image', '(shot.png)'],
  };
  for (const [behaviour, [tag, name, code, shown]] of Object.entries(cases)) {
    it(behaviour, async () => {
      const root = folder({ 'src/a.ts': `/** ${tag} */\nexport const a = 1;` });
      symlinkSync(join(folder({ [name]: 'outside' }), name), join(root, name));
      const codes = async () => (await build({ root, out: 'out' })).diagnostics.map((each) => each.code);
      expect(await codes()).to.eql([code]);

      rmSync(join(root, name));
      write(root, { [name]: 'inside' });
      expect(await codes()).to.eql([]);
      expect(read(root, 'out/a.md')).to.include(shown);
    });
  }
});
