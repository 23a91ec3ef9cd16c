import { expect } from 'chai';
import { docsOf, exportsOf, kindsOf, read, signaturesOf, symbolsOf } from '../../extract/grammars/reading.js';

describe('Go', () => {
  it('takes the comment directly above a declaration, without its directives', () => {
    const text =
      '// Licence.\n\n// Package p packs.\npackage p\n\n// Stray.\n\nfunc A() {}\n\n// B boils.\n//\n//go:noinline\nfunc B() {}\n\n//go:noinline\nfunc C() {}';
    expect(read('a.go', text)).to.deep.include({ comments: [] });
    expect(read('a.go', text).module.description).to.equal('Package p packs.');
    expect(docsOf('a.go', text)).to.eql({ B: 'B boils.' });
  });

  it('puts methods in their type, or in an extension when the type is elsewhere', () => {
    const text =
      'func (l *List[T]) Len() int {}\ntype List[T any] struct {\n\t*io.Reader\n\ta, B int `x:"y"`\n}\nfunc (Far) A() {}\nfunc (Far) B() {}\ntype I interface {\n\tM()\n}';
    expect(kindsOf('a.go', text)).to.eql({
      List: 'struct',
      'List.Reader': 'property',
      'List.a': 'property',
      'List.B': 'property',
      'List.Len': 'method',
      Far: 'extension',
      'Far.A': 'method',
      'Far.B': 'method',
      I: 'interface',
      'I.M': 'method',
    });
  });

  it("gives a group's comment to its first member", () => {
    const text = '// Gears.\nconst (\n\t// Slow.\n\tLow Gear = iota\n\tHigh // Fast.\n)';
    expect(docsOf('a.go', text)).to.eql({ Low: 'Gears.\n\nSlow.', High: 'Fast.' });
    expect(signaturesOf('a.go', text)).to.eql(['const Low Gear = iota', 'const High']);
  });

  it('reads parameters that share a type', () => {
    expect(symbolsOf('a.go', 'func F(a, b int, c ...interface{}) (n int, err error) {\n}').F).to.deep.include(
      {
        signature: 'func F(a, b int, c ...interface{}) (n int, err error)',
        params: [
          { name: 'a', type: 'int' },
          { name: 'b', type: 'int' },
          { name: 'c', type: 'interface{}', rest: true },
        ],
        returns: { type: '(n int, err error)' },
      },
    );
  });

  it('exports names with a capital', () => {
    expect(exportsOf('a.go', 'var Über, b int\ntype t int\nfunc (t) M() {}\nfunc (far) N() {}')).to.eql([
      'Über',
    ]);
  });

  it('exports a method that follows an unexported one of a type in another file', () => {
    expect(exportsOf('a.go', 'func (Far) a() {}\nfunc (Far) B() {}')).to.eql(['Far', 'Far.B']);
  });

  it('names a set of types as it is written', () => {
    expect(symbolsOf('a.go', 'type N interface {\n ~int | ~uint\n fmt.Stringer\n}')).to.have.keys(
      'N',
      'N.~int | ~uint',
      'N.Stringer',
    );
  });
});
