import { join } from 'node:path';
import { Readable } from 'node:stream';
import { expect } from 'chai';
import Vinyl from 'vinyl';
import { docs } from '../../src/stream/index.ts';
import { folder } from '../support/files.js';

const source = '/** Draws. ![Flow](flow.svg) [Notes](notes.md) */\nexport function draw() {}';

function run(options) {
  const root = folder({ 'src/flow.svg': 'A', 'src/notes.md': '' });
  const base = join(root, 'src');
  const file = new Vinyl({ cwd: root, base, path: join(base, 'draw.ts'), contents: Buffer.from(source) });
  return Readable.from([file])
    .pipe(docs({ root, cache: false, strict: true, ...options }))
    .toArray();
}

describe('images and relative links under Gulp', () => {
  it('are emitted, and lead from the folder that "out" names', async () => {
    const files = await run({ out: 'site' });
    const pages = Object.fromEntries(files.map(({ relative, contents }) => [relative, String(contents)]));
    expect(pages['draw.md']).to.include('![Flow](./flow.svg) [Notes](../src/notes.md)');
    expect(pages['flow.svg']).to.equal('A');
  });

  it('ask for "out", since only dest knows the folder', async () => {
    expect(String(await run({}).catch((error) => error))).to.include('Set "out"');
  });
});
