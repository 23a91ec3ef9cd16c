import { expect } from 'chai';
import { readFlags } from '../../src/catalog/flags.ts';
import { chooseBranches } from '../../src/catalog/swift/branches.ts';
import { readCondition } from '../../src/catalog/swift/condition.ts';

function choose(text, ...define) {
  const failures = [];
  const cleaned = chooseBranches(text, readFlags(define), (message) => failures.push(message)).text;
  expect(cleaned.split('\n').map(({ length }) => length)).to.deep.equal(
    text.split('\n').map(({ length }) => length),
  );
  return { left: cleaned.trim().replace(/\s+/g, ' '), failures };
}

describe('catalog: conditional compilation', () => {
  for (const [condition, define, expected] of [
    ['A && !B', 'A', true],
    ['A || B && C', 'A', true],
    ['(A || B) && C', 'A', false],
    ['!(A && B)', 'A B', false],
    ['A', 'A=0', false],
    ['true && !false', '', true],
    ['os(iOS)', 'os=iOS', true],
    ['os(iOS)', 'os(macOS)', false],
    ['canImport(UIKit) && canImport(Flex, _version: 2)', 'canImport=UIKit canImport(Flex)', true],
    ['swift(>=5.9)', '', true],
    ['swift(>=5.10)', 'swift=5.9', false],
    ['compiler(<6)', 'compiler=5.10.1', true],
    ['A &&', 'A', undefined],
    ['(A', 'A', undefined],
    ['A B', 'A', undefined],
  ]) {
    it(`takes ${condition} under "${define}" for ${expected}`, () => {
      expect(readCondition(condition, readFlags(define.split(' ')))).to.equal(expected);
    });
  }

  it('keeps the first branch that passes, however nested', () => {
    const text = '#if A\n#if B\nab\n#else\na\n#endif\n#elseif B\nb\n#else\nnone\n#endif\nall';
    const left = [['A', 'B'], ['A'], ['B'], []].map((flags) => choose(text, ...flags).left);
    expect(left).to.deep.equal(['ab all', 'a all', 'b all', 'none all']);
  });

  it('reads a condition that has comments or goes on in the next line', () => {
    expect(choose('#if A /* or */ ||\n  B // why\nyes\n#endif', 'B').left).to.equal('// why yes');
  });

  for (const text of [
    '/* /* */\n#if A\n*/ x',
    '"""\n#if A\n\\("""\n#else\n""")\n"""',
    '#"\\"# // #if A',
    '"\\(f("#if A"))"',
    '#/ #if A /#',
  ]) {
    it(`sees no directive in ${JSON.stringify(text)}`, () => {
      expect(choose(text)).to.deep.equal({ left: text.replace(/\s+/g, ' '), failures: [] });
    });
  }

  it('reports directives that do not pair up', () => {
    expect(choose('#endif\n#if A\n#else\n#else').failures).to.deep.equal([
      'This #endif has no #if.',
      'This #else comes after the #else of its #if.',
      'This #if has no #endif.',
    ]);
  });
});
