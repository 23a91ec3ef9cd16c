import { expect } from 'chai';
import { exportsOf, kindsOf, signaturesOf, symbolsOf } from '../../extract/grammars/reading.js';

describe('C#', () => {
  it('nests members and names their kinds', () => {
    const text = `namespace N { class A : B, IC { const int K = 1; event E e; A() : base() {} ~A() {} int P { get; } = 1;
      int this[int i] => 1; public static A operator +(A a) => a; void I.M() {} } enum E { X = 1 << 2, Y } delegate void D(); record struct R(int A); }`;
    expect(kindsOf('a.cs', text)).to.eql({
      A: 'class',
      'A.K': 'constant',
      'A.e': 'event',
      'A.A': 'constructor',
      'A.~A': 'method',
      'A.P': 'property',
      'A.this[]': 'property',
      'A.operator +': 'method',
      'A.M': 'method',
      E: 'enum',
      'E.X': 'enum-member',
      'E.Y': 'enum-member',
      D: 'type',
      R: 'struct',
      'R.A': 'property',
    });
    expect(symbolsOf('a.cs', text).A).to.deep.include({ extends: ['B'], implements: ['IC'] });
  });

  it('reads a method past its attributes and directives', () => {
    const text =
      'namespace N;\nclass A {\n/// <summary>Logs.</summary>\n/// <param name="all">Values.</param>\n#if X\n[Pure]\n#endif\npublic int Log(int n = 1, params object[] all) => 1;\n}';
    expect(symbolsOf('a.cs', text)['A.Log']).to.deep.include({
      signature: 'public int Log(int n = 1, params object[] all)',
      params: [
        { name: 'n', type: 'int', optional: true, default: '1' },
        { name: 'all', type: 'object[]', rest: true, description: 'Values.' },
      ],
    });
  });

  it("shows a property's accessors without their bodies", () => {
    const text = 'class A { int B { get { return b; } private set => b = value; } int C => 1; }';
    expect(signaturesOf('a.cs', text)).to.eql(['class A', 'int B { get; private set; }', 'int C { get; }']);
  });

  it('exports what is public or protected, and knows that members are private by default', () => {
    const text =
      'public class A { protected int a; int b; private protected int c; } public interface I { void F(); } class B {}';
    expect(exportsOf('a.cs', text)).to.eql(['A', 'A.a', 'I', 'I.F']);
    expect(symbolsOf('a.cs', text)['A.b'].modifiers).to.eql(['private']);
  });
});
