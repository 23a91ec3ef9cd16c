import { expect } from 'chai';
import { exportsOf, kindsOf, pick, symbolsOf } from '../../extract/grammars/reading.js';

describe('Kotlin', () => {
  it('nests members and names their kinds', () => {
    const text = `class A\nprivate constructor(val a: Int) : B(), C {\n  constructor() : this(1)\n  init { }\n  var x = 1\n    private set
      companion object { const val N = 1 }\n}\nenum class E {\n  ONE,\n  TWO;\n  fun f() {}\n}\nfun interface I\ndata object O\ntypealias T = Int`;
    expect(kindsOf('a.kt', text)).to.eql({
      A: 'class',
      'A.constructor': 'constructor',
      'A.a': 'property',
      'A.x': 'property',
      'A.Companion': 'class',
      'A.Companion.N': 'constant',
      E: 'enum',
      'E.ONE': 'enum-member',
      'E.TWO': 'enum-member',
      'E.f': 'method',
      I: 'interface',
      O: 'class',
      T: 'type',
    });
    expect(symbolsOf('a.kt', text).A).to.deep.include({ extends: ['B'], implements: ['C'] });
  });

  it('reads an extension function without its expression body', () => {
    const text =
      '/** Pads. */\n@JvmName("p")\nfun <T> List<T>.pad(n: Int = 2, vararg with: T): List<T> =\n  this + with';
    expect(symbolsOf('a.kt', text).pad).to.deep.include({
      signature: 'fun <T> List<T>.pad(n: Int = 2, vararg with: T): List<T>',
      params: [
        { name: 'n', type: 'Int', optional: true, default: '2' },
        { name: 'with', type: 'T', rest: true },
      ],
      returns: { type: 'List<T>' },
    });
  });

  it('leaves accessors and delegates out of a signature', () => {
    const text = 'val a: Int\n  get() = 1\nval b: List<*>? by lazy { f() }\nval c: Int?\nfun `it works`() {}';
    expect(pick('a.kt', text, ({ signature }) => signature)).to.eql({
      a: 'val a: Int',
      b: 'val b: List<*>?',
      c: 'val c: Int?',
      'it works': 'fun `it works`()',
    });
  });

  it('describes a constructor property by its own comment', () => {
    const { A } = symbolsOf('a.kt', 'class A(\n  /** The size. */\n  @Json val n: Int,\n  val m: Int,\n)');
    expect(A.params).to.eql([
      { name: 'n', type: 'Int', description: 'The size.' },
      { name: 'm', type: 'Int' },
    ]);
    expect(A.signature).to.equal('class A(\n  @Json val n: Int,\n  val m: Int,\n)');
  });

  it('exports all but what is private or internal', () => {
    expect(exportsOf('a.kt', 'fun a() {}\ninternal fun b() {}\nprivate class C { fun d() {} }')).to.eql([
      'a',
    ]);
  });

  it('keeps suspend in a type', () => {
    expect(symbolsOf('a.kt', 'fun go(step: suspend () -> Unit) {}').go.params[0].type).to.equal(
      'suspend () -> Unit',
    );
  });
});
