import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'chai';
import { Builder } from '../../src/disk/builder.ts';
import { resolveSettings } from '../../src/engine/index.ts';
import { pagesIn } from '../support/docs.js';
import { folder, read } from '../support/files.js';
import { cleanBuild } from '../support/rebuild.js';

const sources = {
  'src/a.ts':
    '/** A.\n * @mood {calm} today\n * @internal */\nexport class A {}\n/** @mood {calm} today */\nexport class B {}',
  // These are the bytes of あ in Shift JIS.
  'src/bytes.ts': Buffer.from('/** \x82\xa0 */\nexport class Bytes {}', 'latin1'),
  'src/stage.scene': '## Opens.\nscene Intro\n%% Closes.\nact Outro',
  'src/plain.ts': '// Adds.\nexport function add() {}',
  'src/time.ts': '/* @Date */',
};
const scene = { name: 'scene', extensions: ['.scene'], doc: ['##'], declaration: /^scene (?<name>\w+)/ };

/** Builds as a new process does, and says whether it had to parse and to render. */
async function buildAnew(options, workingDirectory) {
  const builder = new Builder(resolveSettings(options, workingDirectory));
  const { rendered } = await builder.build();
  builder.project.save();
  return { parsed: builder.project.parsedBytes > 0, rendered: rendered.length > 0 };
}

describe('the key of the disk cache', () => {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  beforeEach(() => {
    process.env.SOURCE_DATE_EPOCH = '0';
  });
  after(() => {
    if (epoch === undefined) delete process.env.SOURCE_DATE_EPOCH;
    else process.env.SOURCE_DATE_EPOCH = epoch;
  });

  const usual = () => ({ root: folder(sources), out: 'out', format: ['md', 'json'], languages: [scene] });
  const saying = (word) => ({ tags: [{ tag: 'mood', render: () => word }] });
  const preprocessing = (value) => ({
    languages: [{ ...scene, preprocess: (comment) => ({ ...comment, value }) }],
  });

  const changes = {
    encoding: [{ encoding: 'shift_jis' }, { encoding: 'gbk' }, { parsed: true }],
    plainComments: [{}, { plainComments: true }, { parsed: true }],
    tags: [{ tags: [{ tag: 'mood' }] }, { tags: [{ tag: 'mood', syntax: 'typed' }] }, { parsed: true }],
    'whether a tag has a render function': [{ tags: [{ tag: 'mood' }] }, saying('one'), { parsed: true }],
    "what a tag's render function has captured": [saying('one'), saying('two'), { parsed: false }],
    "a language's markers": [{}, { languages: [{ ...scene, doc: ['%%'] }] }, { parsed: true }],
    "a language's pattern": [
      {},
      { languages: [{ ...scene, declaration: /^scene (?<name>\w)/ }] },
      { parsed: true },
    ],
    "what a language's hook has captured": [preprocessing('One.'), preprocessing('Two.'), { parsed: true }],
    show: [{}, { show: { internal: true } }, { parsed: false }],
    sourceLink: [{}, { sourceLink: 'https://example.org/{path}' }, { parsed: false }],
  };
  for (const [what, [before, after, { parsed }]] of Object.entries(changes)) {
    it(`covers ${what}, after which a build ${parsed ? 'parses again' : 'only renders'}`, async () => {
      const options = usual();
      await buildAnew({ ...options, ...before });
      const oldPages = pagesIn(options.root, 'out');

      expect(await buildAnew({ ...options, ...after })).to.deep.equal({ parsed, rendered: true });
      const { pages } = await cleanBuild({ ...options, ...after });
      expect(pagesIn(options.root, 'out')).to.deep.equal(pages).and.not.deep.equal(oldPages);
    });
  }

  it('leaves out force, workers and the spelling of cache', async () => {
    const options = usual();
    await buildAnew(options);
    const more = { force: true, workers: 0, cache: true };
    expect(await buildAnew({ ...options, ...more })).to.deep.equal({ parsed: false, rendered: false });
  });

  it('covers SOURCE_DATE_EPOCH', async () => {
    const options = usual();
    await buildAnew(options);
    process.env.SOURCE_DATE_EPOCH = '86400';
    await buildAnew(options);
    expect(read(options.root, 'out/time.md')).to.include('1970-01-02');
  });

  it('covers the working directory, where that is the root', async () => {
    const shared = folder();
    const options = { out: join(shared, 'out'), cache: join(shared, 'cache') };
    for (const word of ['first', 'second']) {
      const root = folder({
        'src/a.ts': '/** {@includeCode ../demo.txt} */\nexport class A {}',
        'demo.txt': word,
      });
      await buildAnew(options, root);
      expect(read(shared, 'out/a.md')).to.include(word);
    }
  });

  it("covers docspout's version", async () => {
    const options = usual();
    await buildAnew(options);
    const manifest = createRequire(import.meta.url)('docspout/package.json');
    const { version } = manifest;
    manifest.version = '999.0.0';
    try {
      expect(await buildAnew(options)).to.deep.equal({ parsed: true, rendered: true });
    } finally {
      manifest.version = version;
    }
  });

  for (const other of [{ input: 'src/a.ts' }, { out: 'other' }, { format: 'md' }]) {
    it(`lets a build with another ${Object.keys(other)} keep a cache of its own`, async () => {
      const options = usual();
      await buildAnew(options);
      expect(await buildAnew({ ...options, ...other })).to.include({ parsed: true });
      expect(await buildAnew(options)).to.include({ parsed: false });
    });
  }
});
