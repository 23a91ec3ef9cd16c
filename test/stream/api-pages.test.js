import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import { expect } from 'chai';
import gulp from 'gulp';
import { build } from '../../src/index.ts';
import { createDocs } from '../../src/stream/index.ts';
import { pagesIn } from '../support/docs.js';
import { folder, write } from '../support/files.js';

describe('API pages through Gulp', () => {
  it('are those of a build, also after a manifest has changed', async () => {
    const root = folder({
      'package.json': '{ "name": "shop", "main": "src/cart.ts" }',
      'src/cart.ts': "import { Box } from './deep/box.js';\nexport class Cart extends Box {}",
      'src/deep/box.ts': 'export class Box { open(): void {} }',
    });
    const options = { root, pages: 'api', format: ['md', 'html'], cache: false };
    const project = createDocs(options);
    async function expectPagesOfBuild(name) {
      const sources = gulp.src('src/**/*.ts', { cwd: root, encoding: false });
      await finished(
        sources
          .pipe(project.stream())
          .pipe(gulp.dest(join(root, 'piped')))
          .resume(),
      );
      await project.prune(join(root, 'piped'));
      await build({ ...options, input: 'src', out: 'built' });
      expect(pagesIn(root, 'piped')).to.eql(pagesIn(root, 'built')).and.to.include.keys(name);
    }

    await expectPagesOfBuild('Cart.md');
    write(root, { 'package.json': '{ "name": "shop", "main": "src/deep/box.ts" }' });
    await expectPagesOfBuild('Box.md');
  });
});
