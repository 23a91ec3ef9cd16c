import { join } from 'node:path';
import { expect } from 'chai';
import { readInParallel } from '../../src/disk/workers.ts';
import { resolveSettings } from '../../src/engine/index.ts';
import { parse } from '../../src/index.ts';
import { document } from '../support/docs.js';
import { folder, read } from '../support/files.js';
import { bin, run } from '../support/hosts.js';

const scene = {
  name: 'scene',
  extensions: ['.scene'],
  doc: [['(**', '*)']],
  declaration: /^(?<kind>function) (?<name>\w+)/,
};
const options = {
  languages: [scene],
  tags: [{ tag: 'Box', render: ({ extras }) => `Boxed ${extras}` }],
  encoding: 'latin1',
};
const samples = {
  'a.ts': '/**\n * A {@link nowhere}.\n * @Box [1, 2]\n */\nexport function a() {}',
  'b.scene': '(** B. *)\nfunction b',
  'C.java': '/** C. */ public class C { /** D. */ public void d() {} }',
  'e.js': Buffer.from('/** Café. */ export let e;', 'latin1'),
  'deep.js': `x = ${'['.repeat(20_000)}`,
};

describe('worker threads', () => {
  it('make the models that the main thread would, and leave it what they cannot read', async () => {
    const root = folder(samples);
    const [here, there] = [[], {}];
    const place = (path) => [join(root, path), { path, relative: path, isModel: false }];
    // The main thread takes these, and is slow about it until a worker has come.
    const filler = Array.from({ length: 3000 }, () => place('b.scene'));
    const jobs = [...filler, ...[...Object.keys(samples), 'gone.js'].map(place)];
    let isHelped = false;

    await readInParallel(jobs, resolveSettings({ ...options, workers: 1 }), {
      read([, { path }]) {
        here.push(path);
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, isHelped ? 1000 : 10);
        return 1;
      },
      adopt([, { path }], _, json) {
        isHelped = true;
        there[path] = JSON.parse(json);
      },
    });
    expect(here).to.include('gone.js');
    expect(Object.keys(there).length).to.be.at.least(4);
    for (const [path, docs] of Object.entries(there))
      expect(docs).to.deep.equal(parse(samples[path], { ...options, path }));
  });

  it('change nothing in a build, however many there are', async () => {
    const copies = Array.from({ length: 100 }, (_, at) =>
      Object.entries(samples).map(([path, text]) => [`${at}/${path}`, text]),
    );
    const buildWith = async (workers) => {
      const { pages, problems } = await document(Object.fromEntries(copies.flat()), {
        ...options,
        format: ['md', 'json'],
        workers,
      });
      return { pages, problems };
    };
    const alone = await buildWith(0);
    expect(alone.pages['0/a.md']).to.include('Boxed 1,2');
    expect(await buildWith(3)).to.deep.equal(alone);
  });

  it('leave their work to the main thread where Node forbids threads', async () => {
    const root = folder({
      'src/a.ts': '/** Adds. */ export function add() {}',
      'docspout.config.json': '{ "workers": 2 }',
    });
    const permission = ['--permission', '--experimental-permission'].find((flag) =>
      process.allowedNodeEnvironmentFlags.has(flag),
    );
    const flags = [permission, '--allow-fs-read=*', '--allow-fs-write=*', '--allow-addons'];
    const { code, stderr } = await run(root, [...flags, bin, '--out', 'out']);
    expect(code, stderr).to.equal(0);
    expect(read(root, 'out/a.md')).to.include('Adds.');
  });

  it('stay away when a language has a function', async () => {
    const languages = [{ ...scene, preprocess: (comment) => ({ ...comment, value: 'Z.' }) }];
    const { pages } = await document({ 'b.scene': samples['b.scene'] }, { languages, workers: 2 });
    expect(pages['b.md']).to.include('Z.');
  });
});
