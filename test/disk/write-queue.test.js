import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { WriteQueue } from '../../src/disk/write-queue.js';
import { build } from '../../src/index.js';
import { folder, read } from '../support/files.js';
import { eventually } from '../support/hosts.js';

/** A queue in a new folder, and the names of the files that the main thread has had to write. */
function openQueue() {
  const root = folder();
  const own = [];
  const queue = new WriteQueue(join(root, '.tmp'), ({ name, file, contents }) => {
    own.push(name);
    writeFileSync(file, contents);
  });
  const add = (name) => queue.add({ name, file: join(root, name), contents: Buffer.from(name) });
  return { root, own, queue, add };
}

/** Enough names to fill a message. */
const letters = [...'abcdefghijklmnop'];

describe('the queue of files to write', () => {
  it('leaves them to the other thread while there is time', async () => {
    const { root, own, queue, add } = openQueue();
    letters.forEach(add);
    await eventually(() => expect(read(root, 'p')).to.equal('p'));
    queue.flush();
    expect([own, queue.close()]).to.eql([[], []]);
  });

  it('has written each by the end of a flush, whichever thread took it', () => {
    const { root, queue, add } = openQueue();
    const names = Array.from({ length: 500 }, (_, at) => `file-${at}`);
    names.forEach(add);
    queue.flush();
    queue.close();
    expect(readdirSync(root).map((name) => read(root, name))).to.have.members(names);
  });

  it('has the main thread meet the error that the other has met', async () => {
    const { root, queue, add } = openQueue();
    mkdirSync(join(root, 'b'));
    letters.forEach(add);
    await eventually(() => expect(existsSync(join(root, 'a'))).to.be.true);
    expect(() => queue.flush()).to.throw('EISDIR');
    queue.close();
  });

  it('gives back what it has not written when it is closed early', () => {
    const { root, queue, add } = openQueue();
    letters.forEach(add);
    const unwritten = queue.close().map(({ name }) => name);
    expect([...readdirSync(root), ...unwritten]).to.have.members(letters);
  });
});

describe('a build of many new files', () => {
  const sources = Object.fromEntries(
    Array.from({ length: 420 }, (_, at) => [
      `src/${at % 7}/f${at}.js`,
      `/** Number ${at}. */\nexport const n = ${at};`,
    ]),
  );

  it('writes the same with and without a thread', async () => {
    const root = folder(sources);
    const contentsWith = async (workers) => {
      const { written } = await build({ root, out: `out${workers}`, cache: false, workers });
      return [...written, '.docspout-manifest.json'].map((path) => [
        path,
        read(root, `out${workers}/${path}`),
      ]);
    };
    expect(await contentsWith(1)).to.eql(await contentsWith(0));
  });

  it('names the file that cannot be written, and counts only the others as written', async () => {
    const root = folder({ ...sources, 'out/3/f3.md/mine.txt': 'Mine.' });
    const { diagnostics, written } = await build({ root, out: 'out', cache: false, workers: 1, force: true });
    expect(diagnostics.map(({ code, path }) => `${code} ${path}`)).to.eql(['write-failed out/3/f3.md']);
    const onDisk = readdirSync(join(root, 'out'), { recursive: true }).filter((path) => path.endsWith('.md'));
    expect(onDisk).to.have.members([...written, '3/f3.md']);
  });
});
