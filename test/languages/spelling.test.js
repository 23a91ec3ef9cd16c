import { expect } from 'chai';
import { document, rendered } from '../support/docs.js';
import { reader } from './dialects.js';

const pageOf = async (path, text) =>
  rendered((await document({ [path]: text })).pages[path.replace(/\.\w+$/, '.md')]);

describe("a language's own spelling", () => {
  const restParameters = {
    'a.py': [
      'def f(*arg, **args):\n  """\n  :param arg: A.\n  :param args: B.\n  """',
      ['*arg A.', '**args B.'],
    ],
    'a.java': ['class A { /** @param xs A. */ void f(int... xs) {} }', ['xs int... A.']],
    'a.kt': ['/** @param xs A. */\nfun f(vararg xs: Int) {}', ['vararg xs Int A.']],
    'a.cs': [
      'class A {\n/// <param name="xs">A.</param>\npublic void F(params int[] xs) {} }',
      ['xs params int[] A.'],
    ],
    'a.c': ['/** @param ... A. */\nvoid f(...);', ['... A.']],
    'a.js': ['/** @param xs A. */\nfunction f(...xs) {}', ['...xs A.']],
  };
  for (const [path, [text, rows]] of Object.entries(restParameters)) {
    it(`is kept for a rest parameter in ${path}`, async () => {
      expect((await pageOf(path, text)).rows.map((row) => row.filter(Boolean).join(' '))).to.eql(rows);
    });
  }

  it('parts a type from its member in a heading, and leaves the anchor as it was', async () => {
    const page = await pageOf('a.hpp', '/// See take().\nstruct Jar { void take(); };');
    expect(page.texts('h3')).to.eql(['Jar::take']);
    expect(page.links).to.eql(['take() → #jartake']);
  });

  const indexedCalls = {
    'a.go': 'package a\n// Calls hooks[i](ctx) now.\nfunc F() {}',
    'a.py': 'def f():\n  """Calls hooks[i](ctx) now."""',
    'a.java': '/** Calls hooks[i](ctx) now. */\nclass A {}',
    'a.cs': '/// <summary>Calls hooks[i](ctx) now.</summary>\nclass A {}',
  };
  for (const [path, text] of Object.entries(indexedCalls)) {
    it(`makes no link of an indexed call in ${path}`, async () => {
      expect((await pageOf(path, text)).text).to.include('Calls hooks[i](ctx) now.');
    });
  }

  it('shows the citations and footnotes of reST', async () => {
    const text =
      'def f():\n  """As in [1]_ and [#n]_.\n\n  .. [1] A. Author,\n     *A Book*.\n  .. [#n] A note.\n  """';
    expect((await pageOf('a.py', text)).texts('p')).to.eql([
      'As in [1] and [n].',
      '[1] A. Author,\nA Book.',
      '[n] A note.',
    ]);
  });

  it('keeps the definitions that the images and links of rustdoc use', () => {
    const text =
      '[![a]](https://x.org) [![CI][a]][b] [docs](`Pot`)\n\n[a]: https://x.org/a.svg\n[b]: https://x.org/b';
    expect(reader('rustdoc')(text)).to.eql([
      '[![a](https://x.org/a.svg)](https://x.org) [![CI](https://x.org/a.svg)](https://x.org/b) {@ref Pot docs}',
    ]);
  });
});

describe("Sphinx's deprecated directive", () => {
  const marksAll = (text) =>
    reader('python')(`:param size: Big.\n\n.. deprecated:: 2.0\n    ${text}`).some((part) =>
      part.startsWith('@deprecated'),
    );

  it('stays a note where it speaks of a parameter', () => {
    const texts = [
      'The ``size`` parameter is ignored.',
      '``size`` is ignored.',
      'Passing a list is deprecated.',
      'Argument *size* goes.',
    ];
    expect(texts.filter(marksAll)).to.eql([]);
  });

  it('marks the whole function otherwise', () => {
    const texts = [
      'Use the ``size`` parameter of ``g``.',
      '``f`` is deprecated.',
      'Will be removed.',
      'Use argument x of g.',
    ];
    expect(texts.filter(marksAll)).to.eql(texts);
  });
});
