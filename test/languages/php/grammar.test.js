import { expect } from 'chai';
import { exportsOf, kindsOf, read, symbolsOf } from '../../extract/grammars/reading.js';

describe('PHP', () => {
  it('nests members and names their kinds', () => {
    const text = `<p>it's</p><?php namespace N; define('K', 1); final class A extends B implements C { use T; const X = 1; public ?int $a, $b;
      function __construct() {} } enum E: int { case One = 1; const Y = 2; function f() {} } if (!x('g')) { function g() {} }`;
    expect(kindsOf('a.php', text)).to.eql({
      K: 'constant',
      A: 'class',
      'A.X': 'constant',
      'A.a': 'property',
      'A.b': 'property',
      'A.__construct': 'constructor',
      E: 'enum',
      'E.One': 'enum-member',
      'E.Y': 'constant',
      'E.f': 'method',
      g: 'function',
    });
  });

  it('merges tags with parameters past an attribute', () => {
    const text =
      '<?php\n/**\n * Sends.\n * @param string $to Address.\n */\n#[Route("/a")]\nfunction send($to = "a", int &...$ids): bool {}';
    expect(symbolsOf('a.php', text).send).to.deep.include({
      signature: 'function send($to = "a", int &...$ids): bool',
      params: [
        { name: 'to', type: 'string', optional: true, default: '"a"', description: 'Address.' },
        { name: 'ids', type: 'int', rest: true },
      ],
    });
  });

  it('takes the comment above the namespace for the file', () => {
    expect(read('a.php', '<?php\n/** Mail. */\nnamespace N;').module.description).to.equal('Mail.');
  });

  it('exports all but what is private', () => {
    expect(exportsOf('a.php', '<?php class A { function a() {} protected $b; private $c; }')).to.eql([
      'A',
      'A.a',
      'A.b',
    ]);
  });

  it('ends a class at a closing tag', () => {
    expect(symbolsOf('a.php', '<?php class A {}\n?>\n<p>Hi</p>\n<?php function b() {}')).to.have.keys(
      'A',
      'b',
    );
  });
});
