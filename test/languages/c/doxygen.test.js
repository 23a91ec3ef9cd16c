import { expect } from 'chai';
import { reader } from '../dialects.js';

const read = reader('doxygen');

describe('Doxygen', () => {
  for (const sign of ['\\', '@']) {
    it(`reads commands that start with ${sign}`, () => {
      const text = '§brief Reads.\n§param[out] buf Target.\n§param x,y Place.\n§throws io_error If shut.';
      expect(read(text.replaceAll('§', sign))).to.eql([
        'Reads.',
        '@param <buf> *(out)* Target.',
        '@param <x> Place.',
        '@param <y> Place.',
        '@throws {io_error} If shut.',
      ]);
    });

    it(`keeps a project's own ${sign}command as a tag`, () => {
      expect(read(`${sign}threadsafety Any thread.`)).to.eql(['@threadsafety Any thread.']);
    });
  }

  it('ends a command at a blank line, and puts the brief first', () => {
    expect(read('\\param n Count.\n\nMore.\n\\brief Less.')).to.eql(['Less.\n\nMore.', '@param <n> Count.']);
  });

  it('splits commands that share a line', () => {
    expect(read('Adds. \\param a One. \\return Sum.')).to.eql(['Adds.', '@param <a> One.', '@returns Sum.']);
  });

  it('gathers return values in a list', () => {
    expect(read('\\retval 0 Done.\n\\retval -1 Failed.')).to.eql(['@returns - `0` Done.\n- `-1` Failed.']);
  });

  it('styles and links words', () => {
    expect(read('\\b Never pass \\c NULL, \\p n or #Ring to \\ref push "it".')).to.eql([
      '**Never** pass `NULL`, `n` or {@ref Ring} to {@ref push it}.',
    ]);
  });

  it('fences code, and reads no command in it', () => {
    expect(read('\\code{.py}\n@cache\nprint("\\c x")\n\\endcode')).to.eql([
      '```py\n@cache\nprint("\\c x")\n```',
    ]);
  });

  it('converts HTML among Markdown, but not in a code span', () => {
    expect(read('<b>Big</b> `<b>x</b>`\n- item')).to.eql(['**Big** `<b>x</b>`\n- item']);
  });

  it("drops the commands that place a comment in Doxygen's site, and keeps the text beside them", () => {
    expect(read('\\file ring.h\n\\ingroup core\n\\anchor top Rings.\n@{ More.')).to.eql([
      'Rings.\nMore.',
      '@file',
    ]);
  });
});
