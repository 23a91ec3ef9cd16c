import { expect } from 'chai';
import fc from 'fast-check';
import { check } from '../../support/property.js';
import { read } from '../../extract/grammars/reading.js';

const oneOf = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts).map((words) => words.join(''));

const space = oneOf(' ', '  ', '\n        ', ' /* x */ ');
const lead = oneOf('', 'public ', 'private static final ', 'protected\n  abstract ');
const type = oneOf(
  'int',
  'a.B',
  'finalist',
  'byte[][]',
  'Map<K, List<? extends V[]>>',
  'A<B,\n C>',
  'A<B>.C',
);
const param = joined(oneOf('', 'final ', '@A '), type, oneOf(' ', '... ', ' ...'), oneOf('p', 'q[]'));
const method = joined(
  lead,
  oneOf('', '<T extends A & B<T>> '),
  fc.oneof(oneOf('', 'void '), joined(type, space)),
  oneOf('NAME(', 'NAME ('),
  fc.array(param, { maxLength: 3 }).map((params) => params.join(',\n  ')),
  oneOf(')', ') throws A, b.C'),
  oneOf(' { run(); }', '{};'),
);
const value = oneOf('1', '"a, b;"', 'f(1, 2) ', '{1, 2}', 'new A<B, C>()', 'a < b, c = d > e', '() -> {\n}');
const field = joined(
  lead,
  type,
  space,
  oneOf('NAME'),
  fc.oneof(oneOf('', ', b'), joined(oneOf('=', ' = '), value)),
  oneOf(';'),
);

describe('A plain Java member', () => {
  it('reads as it does with the grammar, which a name outside ASCII calls for', () => {
    const model = (member, name) =>
      JSON.stringify(read('A.java', `class A { ${member.replace('NAME', name)} }`));
    check(
      fc.property(fc.oneof(method, field), (member) => {
        expect(model(member, 'cafe')).to.include('"name":"cafe"');
        expect(model(member, 'cafe')).to.equal(model(member, 'café').replaceAll('é', 'e'));
      }),
    );
  });
});
