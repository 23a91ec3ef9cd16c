import { expect } from 'chai';
import { read as readAny } from '../extract/grammars/reading.js';
import { document, rendered } from '../support/docs.js';
import { descriptionsOf, engines, fieldOf } from './engines.js';

const propertiesOf = (docs) =>
  fieldOf(docs, ({ kind, type, doc, exported }) =>
    kind === 'property' ? `${exported ? '' : '-'}${type}: ${doc?.description ?? ''}` : undefined,
  );

/** For each file: its text, and its properties as `type: description`, with a dash for what is not exported. */
const samples = {
  'P.java': [
    `/** A point.\n * @param x Across.\n * @param tags Names. */
     public record P<T>(@Min(0) int x, Map<String, T> tags, int z) implements Q { public int z() { return z; } }`,
    { 'P.x': 'int: Across.', 'P.tags': 'Map<String, T>: Names.' },
  ],
  'P.cs': [
    `/// <param name="X">Across.</param>\npublic record P([property: Key] int X, string Y = "a, b") : Q(Z);
     public class Service(int notAProperty) {}`,
    { 'P.X': 'int: Across.', 'P.Y': 'string: ' },
  ],
  'p.kt': [
    `/**\n * @property x Across.\n * @param y Down.\n * @param plain None.\n */
     class P<T : Any> @Inject(a) constructor(
       val x: Int, private var y: (Int) -> Unit = { a, b -> }, plain: Int,
       /** Its own. */
       @get:Key override val z: T,
     ) : Q(val1)`,
    { 'P.x': 'Int: Across.', 'P.y': '-(Int) -> Unit: Down.', 'P.z': 'T: Its own.' },
  ],
  'p.scala': [
    `/** @param x Across. */\ncase class P[T](x: Int, m: Map[T, Int])(implicit a: A, val b: B) extends Q(c)\nclass R(plain: Int, private[p] var y: Int)`,
    { 'P.x': 'Int: Across.', 'P.m': 'Map[T, Int]: ', 'P.b': 'B: ', 'R.y': '-Int: ' },
  ],
  'p.php': [
    `<?php class P {\n/** @param int $x Across. */
     public function __construct(public readonly int $x, #[Key] private ?Q $y = null, $plain = 1) {} }`,
    { 'P.x': 'int: Across.', 'P.y': '-?Q: ' },
  ],
  'p.dart': [`extension type const Id(int value) {}`, { 'Id.value': 'int: ' }],
  'p.py': [
    `@dataclass\nclass P:\n    """A point.\n\n    Attributes:\n        x: Across.\n\n    Args:\n        y: Down.\n    """\n    x: int\n    y: int = 0`,
    { 'P.x': 'int: Across.', 'P.y': 'int: Down.' },
  ],
};

for (const [engine, read] of Object.entries(engines)) {
  describe(`members ${engine}`, () => {
    for (const [path, [text, properties]] of Object.entries(samples)) {
      it(`are declared by parameters, and described by tags, in ${path}`, () => {
        expect(propertiesOf(read(path, text))).to.eql(properties);
      });
    }

    it('include an attribute whose comment stands above the code that works out its value', () => {
      const text =
        'class A:\n  def __init__(self, x):\n    #: Size.\n    if x:\n      x = 1\n    self.x = x\n    self.y = x';
      expect(descriptionsOf(read('a.py', text))).to.eql({ 'A.x': 'Size.' });
    });

    it('take a comment after the last line of a Python body, which is not about its owner', () => {
      const text = `class A:\n  def __init__(self):\n    self.x = 1  #: X.\n  def f(self): pass
class B:\n  def __init__(self):\n    self.y = 1  #: Y.\nclass C:\n  z = 1  #: Z.\nclass D: pass`;
      expect(descriptionsOf(read('a.py', text))).to.eql({ 'A.x': 'X.', 'B.y': 'Y.', 'C.z': 'Z.' });
    });

    it('share the comment of a Go group, unless they have their own or are not exported', () => {
      const text =
        'package a\n// Gears.\nconst (\n\tLow = 1\n\tHigh = 2\n\t// Back.\n\tReverse = 3\n\tcount = 4\n)';
      expect(descriptionsOf(read('a.go', text))).to.eql({ Low: 'Gears.', High: 'Gears.', Reverse: 'Back.' });
    });

    it('are not exported in Swift with an underscore or with @_spi', () => {
      const text = `public struct A {\n public func a() {}\n public var _b = 1\n @_spi(Lab) public func c() {}\n}
        @_spi(Lab) extension A {\n public func d() {}\n}\npublic enum _E {\n case f\n}`;
      const exported = fieldOf(read('a.swift', text), (symbol) => symbol.exported || undefined);
      expect(exported).to.have.keys('A', 'A.a');
    });
  });
}

describe('a property that a parameter declares', () => {
  it('takes the @param of its constructor in TypeScript', () => {
    const text =
      'export class P { y = 1; /** @param x Across.\n @param y Other. */ constructor(public x: number, y) {} }';
    expect(propertiesOf(readAny('p.ts', text))).to.include({
      'P.x': 'number: Across.',
      'P.y': 'number: ',
    });
  });

  it('is shown once, and can be linked to', async () => {
    const { pages } = await document({
      'p.kt': '/** See [P.x].\n * @property x Across. */\nclass P(val x: Int)',
    });
    const { rows, links } = rendered(pages['p.md']);
    expect(rows).to.eql([['x', 'Int', 'Across.']]);
    expect(links).to.include('P.x → #px');
  });

  it('is reached by a link to the accessor of a Java record', async () => {
    const { pages } = await document({ 'P.java': '/** See {@link #x()}. */\npublic record P(int x) {}' });
    expect(pages['P.md']).to.include('](#px)');
  });
});
