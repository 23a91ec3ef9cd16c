import { expect } from 'chai';
import { docsOf, exportsOf, kindsOf, read, signaturesOf, symbolsOf } from '../../extract/grammars/reading.js';

describe('Swift', () => {
  it('nests members and names their kinds', () => {
    const text = `struct S {\n  let a = 1, b = 2\n  init?() {}\n  subscript(i: Int) -> Int { i }\n  static func == (l: S, r: S) -> Bool { true }\n}
      enum E {\n  case x(Int), y\n}\nprotocol P {\n  associatedtype T\n  func f()\n}\nextension S.T: P {}\nactor A {}`;
    expect(kindsOf('a.swift', text)).to.eql({
      S: 'struct',
      'S.a': 'property',
      'S.b': 'property',
      'S.init': 'constructor',
      'S.subscript': 'method',
      'S.==': 'method',
      E: 'enum',
      'E.x': 'enum-member',
      'E.y': 'enum-member',
      P: 'protocol',
      'P.T': 'type',
      'P.f': 'method',
      'S.T': 'extension',
      A: 'class',
    });
  });

  it('shows a listed parameter once, under its inner name', () => {
    const text =
      '/// Pours.\n/// - Parameter ml: Amount.\n@discardableResult\nfunc pour(_ ml: Int = 1, into cups: Cup...) -> Bool {}';
    expect(symbolsOf('a.swift', text).pour).to.deep.include({
      params: [
        { name: 'ml', type: 'Int', optional: true, default: '1', description: 'Amount.' },
        { name: 'cups', type: 'Cup', rest: true },
      ],
      returns: { type: 'Bool' },
    });
  });

  it("keeps a protocol's accessors in the signature, and no others", () => {
    const text = 'protocol P {\n  var a: Int { get set }\n}\nvar b: Int { 1 }\nvar c = 1 {\n  didSet {}\n}';
    expect(signaturesOf('a.swift', text)).to.eql([
      'protocol P',
      'var a: Int { get set }',
      'var b: Int',
      'var c = 1',
    ]);
  });

  it('exports what is public or open, as an extension may say for its members', () => {
    const text = `public class A {\n  public private(set) var a = 1\n  var b = 1\n}\npublic extension B {\n  func c() {}\n  private func d() {}\n}
      extension C {\n  func e() {}\n}\npublic enum E { case f }`;
    expect(exportsOf('a.swift', text)).to.eql(['A', 'A.a', 'B', 'B.c', 'E', 'E.f']);
  });

  it('documents both branches of #if', () => {
    const text = '#if os(iOS)\n/// A.\nfunc a() {}\n#else\n/// B.\nfunc b() {}\n#endif';
    expect(docsOf('a.swift', text)).to.eql({ a: 'A.', b: 'B.' });
  });

  it('puts the members of an extension in its type, unless it has a constraint', () => {
    const { symbols } = read(
      'a.swift',
      'class A<T> {}\nextension A: P {\n  class func b() {}\n}\nextension A where T: Q {\n  func c() {}\n}',
    );
    expect(symbols.map(({ kind, members }) => `${kind} ${members[0].name}`)).to.eql([
      'class b',
      'extension c',
    ]);
    expect([symbols[0].implements, symbols[0].members[0].modifiers]).to.eql([['P'], ['static']]);
  });
});
