import { expect } from 'chai';
import { document, rendered } from '../../support/docs.js';

const api = async (sources) => (await document(sources, { pages: 'api' })).pages;

const bell = {
  'bell.h':
    '/** A bell. */\ntypedef struct bell bell;\n/** Rings. */\nvoid ring(bell *b);\nvoid mute(int ms);',
  'bell.c': `struct bell { int secret; };\nvoid ring(bell *b) {}\n/** Mutes.\n * @param time How long. */
    void mute(const int time) {}\n/** Helps. */\nstatic void help(void) {}\n/** Only here. */\nvoid extra(void) {}`,
  'tower.h': '/** Hangs.\n * @see ring */\nvoid hang(bell *b);',
};

describe('the modules of C', () => {
  it('are the headers, without what only sources declare', async () => {
    const pages = await api(bell);
    expect(pages).to.have.keys(
      'index.md',
      'bell.h/index.md',
      'bell.h/bell.md',
      'bell.h/mute.md',
      'bell.h/ring.md',
      'tower.h/index.md',
      'tower.h/hang.md',
    );
    expect(pages['bell.h/bell.md']).not.to.include('secret');
  });

  it("show a header's declaration once, with the source's comment if it has none", async () => {
    const { texts, rows, text } = rendered((await api(bell))['bell.h/mute.md']);
    expect(texts('pre')).to.eql(['#include <bell.h>', 'void mute(int ms)']);
    expect(rows).to.eql([['ms', 'int', 'How long.']]);
    expect(text).to.include('Mutes.').and.not.include('inherited');
  });

  it('include a private header only as an `entry`, under the name that users include it by', async () => {
    const header = 'include/bell/detail/limits.h';
    const sources = {
      'include/bell/bell.h': 'void ring(void);',
      [header]: '/** Most. */\n#define BELL_MAX 3',
    };
    expect(Object.values(await api(sources)).join()).not.to.include('BELL_MAX');
    const { pages } = await document(sources, { pages: 'api', entry: `src/${header}` });
    expect(rendered(pages['index.md']).texts('pre')).to.eql([
      '#include <bell/detail/limits.h>',
      '#define BELL_MAX 3',
    ]);
  });

  it('link to the header and not to the source, in both layouts', async () => {
    expect(rendered((await api(bell))['tower.h/hang.md']).links).to.include('ring → ../bell.h/ring.md');
    const { pages } = await document(bell);
    expect(pages['tower.md']).to.match(/\[`ring`\]\(bell\.h\.md#ring\)/);
  });

  it('are only the headers in an include folder, where there is one', async () => {
    const pages = await api({
      '../CMakeLists.txt': 'project(Chime C)',
      '../include/chime/bell.h': 'void ring(void);',
      '../include/chime/tools/file.h': 'void sharpen(void);',
      '../include/chime/bell_internal.h': 'void crack(void);',
      '../tests/check.h': 'void check(void);',
      'own.h': 'void own(void);',
    });
    expect(pages['index.md']).to.match(/^# Chime$/m);
    expect(rendered(pages['index.md']).texts('td')).to.eql(['chime/bell.h', 'chime/tools/file.h']);
  });

  it('put a type under the header that defines it', async () => {
    const pages = await api({
      'a.h': '/** A pen. */\nstruct pen;',
      'b.h': '/** A pen. */\nstruct pen { int ink; };',
    });
    expect(pages).to.include.keys('b.h/pen.md').and.not.include.keys('a.h/pen.md');
  });

  it('take a header of nothing but definitions for C++', async () => {
    const pages = await api({
      'pen.h': 'namespace ink {\n/** A pen. */\nclass Pen {\npublic:\n  bool dry() const;\n};\n}',
      'pen-inl.h': 'INK_INLINE bool ink::Pen::dry() const {\n  return true;\n}',
    });
    expect(Object.keys(pages).sort()).to.eql(['Pen.md', 'index.md']);
  });
});
