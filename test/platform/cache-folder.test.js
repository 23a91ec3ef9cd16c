import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { build } from '../../src/index.ts';
import { defaultCacheFolder } from '../../src/platform/cache-folder.ts';
import { folder } from '../support/files.js';

describe('the default cache folder', () => {
  const source = { 'src/a.js': '/** A. */\nexport const a = 1;' };

  it('is in node_modules beside a package.json', async () => {
    const root = folder({ ...source, 'package.json': '{}' });
    await build({ root });
    expect(readdirSync(join(root, 'node_modules/.cache/docspout'))).to.have.length(1);
  });

  it('is outside a project without one, and still spares the second build its work', async () => {
    const root = folder(source);
    await build({ root });
    expect((await build({ root })).rendered).to.eql([]);
    expect(readdirSync(root)).to.eql(['docs', 'src']);
    expect(defaultCacheFolder(root)).to.include(process.env.XDG_CACHE_HOME);
  });

  it('differs for two projects of one name', () => {
    expect(defaultCacheFolder(join(folder(), 'shop'))).not.to.equal(
      defaultCacheFolder(join(folder(), 'shop')),
    );
  });
});
