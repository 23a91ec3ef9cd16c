import { expect } from 'chai';
import { standardLibraryUrl } from '../../../src/languages/python/standard-library.ts';
import { document, rendered } from '../../support/docs.js';

const api = (sources, options) => document(sources, { pages: 'api', ...options });
const routesOf = async (sources, options) => Object.keys((await api(sources, options)).pages).sort();
const project = { '../pyproject.toml': '[project]\nname = "shop"' };
const cart = 'class Cart:\n    """Holds goods."""\n';

describe('the modules of Python', () => {
  const shop = {
    'shop/__init__.py': '"""A shop."""\nfrom ._cart import Cart\n__all__ = ["Cart"]',
    'shop/_cart.py': `${cart}def helper(): pass`,
  };

  it('shows a class of a private module under the package that exports it', async () => {
    const { pages, problems } = await api(shop);
    expect([Object.keys(pages).sort(), problems]).to.eql([['Cart.md', 'index.md'], []]);
    expect(pages['Cart.md']).to.include('from shop import Cart');
  });

  it('follows the imports of an entry, in both layouts', async () => {
    const entry = 'src/shop/__init__.py';
    expect(await routesOf(shop, { entry })).to.eql(['Cart.md', 'index.md']);
    const text = Object.values((await document(shop, { entry })).pages).join('');
    expect(text).to.include('Holds goods.').and.not.include('helper');
  });

  it('leaves out tests, tools and the hooks of a module in a flat layout', async () => {
    const sources = {
      ...project,
      '../shop/__init__.py': 'def __getattr__(name): pass\ndef buy(): pass',
      '../shop/tools/scale.py': 'def weigh(): pass',
      '../shop/test_buy.py': 'def test_buy(): pass',
      '../shop/conftest.py': 'def fixture(): pass',
      '../tests/support.py': 'def fake(): pass',
      '../release.py': 'def publish(): pass',
    };
    expect(await routesOf(sources)).to.eql([
      'buy.md',
      'index.md',
      'tools/scale/index.md',
      'tools/scale/weigh.md',
    ]);
  });

  it('names a namespace package by all its folders', async () => {
    const { pages } = await api({ ...project, 'town/shop/__init__.py': cart });
    expect(pages['Cart.md']).to.include('from town.shop import Cart');
  });

  it('takes an import for a public name only where a convention says so', async () => {
    const { pages } = await api({
      'shop/__init__.py': 'import os\nfrom json import loads\nfrom shop._all import (\n  a,  # b\n)',
      'shop/till.py': [
        'from ._all import b',
        'if TYPE_CHECKING:\n    from ._all import c as c',
        'def ring():\n    from ._all import d as d',
        'try: from ._more import *\nexcept ImportError: pass',
      ].join('\n'),
      'shop/_all.py': 'def a(): pass\ndef b(): pass\ndef c(): pass\ndef d(): pass',
      'shop/_more.py': '__all__ = ["e"]\ndef e(): pass\ndef f(): pass',
    });
    expect(pages).to.have.keys('index.md', 'a.md', 'till/index.md', 'till/c.md', 'till/e.md', 'till/ring.md');
    expect(pages['index.md']).not.to.include('loads');
  });

  it('takes a name from the last wildcard that has it', async () => {
    const { pages } = await api({
      'shop/__init__.py': 'from ._old import *\nfrom ._new import *',
      'shop/_old.py': 'def pay():\n    "In cash."',
      'shop/_new.py': 'from ._card import *',
      'shop/_card.py': 'def pay():\n    "By card."',
    });
    expect(pages['pay.md']).to.include('By card.');
  });

  it('finds the names of __all__ in wildcards and in the lists of other modules', async () => {
    const { pages, problems } = await api({
      'shop/__init__.py':
        'from ._a import *\nfrom . import _b\n__all__ = ["a", "lost"]\n__all__ += _b.__all__',
      'shop/_a.py': 'def a(): pass\ndef unlisted(): pass',
      'shop/_b.py': '__all__ = ("b",)\ndef b(): pass',
    });
    expect(pages).to.have.keys('index.md', 'a.md', 'b.md');
    expect(problems).to.eql(['unresolved-export src/shop/__init__.py:3:1']);
  });

  it('shows a private class that is exported under a public name, with its methods', async () => {
    const { pages } = await api({
      'shop/__init__.py': 'from ._cart import _Cart as Cart',
      'shop/_cart.py': 'class _Cart:\n    def add(self):\n        """Adds."""\n    def _drop(self): pass',
    });
    expect(pages['Cart.md']).to.include('Adds.').and.not.include('_drop');
  });

  it('joins the types of a stub to the docstring of its source', async () => {
    const { pages } = await api({
      'shop/__init__.py': 'def buy(count):\n    """Buys."""',
      'shop/__init__.pyi': 'def buy(count: int) -> bool: ...',
    });
    expect(rendered(pages['buy.md']).texts('pre').slice(1)).to.eql(['def buy(count: int) -> bool']);
    expect(pages['buy.md']).to.include('Buys.');
  });

  it('joins what the stub of a package declares to what its source re-exports', async () => {
    const { pages, problems } = await api({
      'shop/__init__.py': 'from ._till import buy\nfrom ._compiled import weigh',
      'shop/__init__.pyi': 'def buy(count: int): ...\ndef weigh(): ...',
      'shop/_till.py': 'def buy(count):\n    """Buys."""',
    });
    expect([Object.keys(pages).sort(), problems]).to.eql([['buy.md', 'index.md', 'weigh.md'], []]);
    expect(pages['buy.md']).to.include('count: int').and.include('Buys.');
  });

  it('takes a name from where the source imports it, if the stub imports another', async () => {
    const routes = await routesOf({
      'shop/__init__.py': 'from ._new import buy',
      'shop/__init__.pyi': 'from ._old import buy as buy',
      'shop/_new.py': 'def buy(): pass',
      'shop/_old.py': 'def buy(): pass',
    });
    expect(routes).to.eql(['buy.md', 'index.md']);
  });

  it('lists a submodule once, if the stub imports another module under its name', async () => {
    const { pages } = await api({
      'shop/__init__.py': 'from . import till',
      'shop/__init__.pyi': 'from shop.old import till as till',
      'shop/till.py': 'def buy(): pass',
      'shop/old/__init__.py': '',
      'shop/old/till.py': 'def sell(): pass',
    });
    expect(pages['index.md']).to.include('(till/index.md)').and.not.include('[`till`](old/till/index.md)');
  });

  it('exports an import of a stub only if it repeats its name', async () => {
    const routes = await routesOf({
      'shop/__init__.pyi': 'from ._types import Cart as Cart, Helper',
      'shop/_types.pyi': 'class Cart: ...\nclass Helper: ...',
    });
    expect(routes).to.eql(['Cart.md', 'index.md']);
  });

  it('lists the attributes that __init__ documents', async () => {
    const init = [
      '#: How many fit.',
      'self.size: int = 1',
      'self.plain = 2',
      'self.owner = None',
      '"""Who pushes."""',
    ];
    const { pages } = await api({
      'shop/__init__.py': `class Cart:\n  def __init__(self):\n    ${init.join('\n    ')}`,
    });
    expect(rendered(pages['Cart.md']).rows).to.eql([
      ['size', 'int', 'How many fit.'],
      ['owner', '', 'Who pushes.'],
    ]);
  });

  it('warns of a manifest that cannot be parsed', async () => {
    const { problems } = await api({ ...shop, '../pyproject.toml': '[project' });
    expect(problems).to.eql(['unresolved-entry pyproject.toml:1:1']);
  });

  it('links to the standard library where the address is sure', () => {
    const urlOf = (module, ...names) => standardLibraryUrl({ module, names })?.replace(/.*library\//, '');
    expect([
      urlOf('collections', 'abc', 'Sized'),
      urlOf(undefined, 'KeyError'),
      urlOf('asyncio', 'Lock'),
    ]).to.eql([
      'collections.abc.html#collections.abc.Sized',
      'exceptions.html#KeyError',
      'asyncio-sync.html#asyncio.Lock',
    ]);
    expect([urlOf('numpy', 'ndarray'), urlOf(undefined, 'int')]).to.eql([undefined, undefined]);
  });

  for (const [notice, isShown] of [
    [':copyright: (c) 2020 by the authors.\n:license: MIT, see LICENSE.', true],
    ['Copyright 2020 The Shop Authors. All rights reserved.', true],
    [`Copyright 2020 The Shop Authors.\n\n${'The terms of the licence go on. '.repeat(9)}`, false],
  ]) {
    it(`${isShown ? 'shows' : 'hides'} a docstring that ends with ${notice.length} characters of legal text`, async () => {
      const { pages } = await api({ 'shop/__init__.py': `"""Sells goods.\n\n${notice}\n"""\n${cart}` });
      expect(pages['index.md'].includes('Sells goods.')).to.equal(isShown);
    });
  }

  it('lists each submodule by its full name, with the sentence below its title', async () => {
    const { pages } = await api({
      'shop/__init__.py': 'from . import carts',
      'shop/carts.py': `"""\nshop.carts\n~~~~~~~~~~\n\nAll about carts.\n"""\n${cart}`,
      'shop/tills.py': '"""Tills."""\nclass Till: pass',
    });
    expect(rendered(pages['index.md']).rows).to.eql([
      ['shop.carts', 'All about carts.'],
      ['shop.tills', 'Tills.'],
    ]);
  });
});
