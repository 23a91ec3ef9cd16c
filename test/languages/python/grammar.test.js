import { expect } from 'chai';
import { docsOf, exportsOf, read, symbolsOf } from '../../extract/grammars/reading.js';

describe('Python', () => {
  it('attaches docstrings at every level', () => {
    const text = `"""Shop."""\nLIMIT = {\n  'a': 1,\n}\n"""Most."""\n#: Least.\nlow = 0\nclass A:\n    # note\n    r'''Cart.'''\n    @cached(1)\n    def f(self):\n        """Adds."""\n        def inner(): pass\ntry:\n    def g(): "Gets."\nexcept E:\n    pass\n`;
    expect(read('a.py', text).module.description).to.equal('Shop.');
    expect(docsOf('a.py', text)).to.eql({
      LIMIT: 'Most.',
      low: 'Least.',
      A: 'Cart.',
      'A.f': 'Adds.',
      g: 'Gets.',
    });
  });

  it('takes no key of a dictionary for a declaration', () => {
    expect(symbolsOf('a.py', 'NAMES = {\n  RED: 1,\n  BLUE: 2,\n}')).to.have.keys('NAMES');
  });

  it('declares each name of a chained assignment', () => {
    expect(symbolsOf('a.py', 'cart = basket = make()')).to.have.keys('cart', 'basket');
  });

  it('reads parameters without the receiver', () => {
    const text =
      'class A(B, metaclass=M):\n  async def f(self, a, /, b: str = ":", *c, **d) -> int:\n    pass\n  @staticmethod\n  def g(e): pass';
    const { A, 'A.f': f, 'A.g': g } = symbolsOf('a.py', text);
    expect(f).to.deep.include({
      signature: 'async def f(self, a, /, b: str = ":", *c, **d) -> int',
      params: [
        { name: 'a' },
        { name: 'b', type: 'str', optional: true, default: '":"' },
        { name: 'c', rest: true },
        { name: 'd', rest: true },
      ],
      returns: { type: 'int' },
    });
    expect([A.extends, g.params, g.modifiers]).to.eql([['B'], [{ name: 'e' }], ['static']]);
  });

  it('makes one property of a getter and its setter', () => {
    const text = 'class A:\n  @property\n  def n(self) -> int: ...\n  @n.setter\n  def n(self, v): ...';
    expect(symbolsOf('a.py', text).A.members.map(({ kind, type }) => [kind, type])).to.eql([
      ['property', 'int'],
    ]);
  });

  it('shows overloads with the docstring of their implementation', () => {
    const text = '@overload\ndef f(a: int): ...\n@overload\ndef f(a: str): ...\ndef f(a):\n  """Finds."""';
    expect(read('a.py', text).symbols.map(({ signature, doc }) => `${signature} ${doc.description}`)).to.eql([
      'def f(a: int) Finds.',
      'def f(a: str) Finds.',
    ]);
  });

  it('exports what __all__ lists, or else what has no leading underscore', () => {
    const text = 'def a(): pass\ndef b(): pass\ndef _c(): pass\n';
    expect(exportsOf('a.py', text)).to.eql(['a', 'b']);
    expect(exportsOf('a.py', `__all__ = [\n  'a',  # 'b'\n]\n${text}__all__.append("_c")`)).to.eql([
      'a',
      '_c',
    ]);
  });

  it('keeps the docstring of a local function as a comment', () => {
    const { comments } = read('a.py', 'def f():\n  sql = """no"""\n  def g(\n  ):\n    """Inner."""\n');
    expect(comments.map(({ description }) => description)).to.eql(['Inner.']);
  });
});
