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
const value = oneOf(
  '1',
  '(a) * f(g(1, 2), 3)',
  'f(g(h(1), 2)), b',
  '"a, b;"',
  'f(1, 2) ',
  '{1, 2}',
  'new A<B, C>()',
  'a < b, c = d > e',
  '() -> {\n}',
);
const field = joined(
  lead,
  type,
  space,
  oneOf('NAME'),
  fc.oneof(oneOf('', ', b'), joined(oneOf('=', ' = '), value)),
  oneOf(';'),
);

const types = fc
  .array(
    type.filter((name) => name !== 'int' && !name.endsWith(']')),
    { minLength: 1, maxLength: 2 },
  )
  .map((names) => names.join(',\n  '));
const clause = (keyword, list) => fc.oneof(oneOf(''), joined(space, oneOf(keyword), space, list));
const typeParameters = oneOf('', '<T extends A & B<T>>');
const typeHead = joined(
  lead,
  fc.oneof(
    joined(
      oneOf('class NAME'),
      typeParameters,
      clause('extends', oneOf('a.B<C>')),
      clause('implements', types),
    ),
    joined(oneOf('interface NAME'), typeParameters, clause('extends', types), clause('permits', types)),
    joined(oneOf('enum NAME'), clause('implements', types)),
  ),
  oneOf('{}', ' { ; int size(); }'),
);

describe('A plain Java member', () => {
  it('reads as it does with the grammar, which a name outside ASCII calls for', () => {
    const model = (member, name) =>
      JSON.stringify(read('A.java', `class A { ${member.replace('NAME', name)} }`));
    check(
      fc.property(fc.oneof(method, field, typeHead), (member) => {
        expect(model(member, 'cafe')).to.include('"name":"cafe"');
        expect(model(member, 'cafe')).to.equal(model(member, 'café').replaceAll('é', 'e'));
      }),
    );
  });
});
