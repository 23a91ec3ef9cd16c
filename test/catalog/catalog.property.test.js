import { expect } from 'chai';
import fc from 'fast-check';
import { readFlags } from '../../src/catalog/flags.ts';
import { readCondition } from '../../src/catalog/swift/condition.ts';
import { check, textOf } from '../support/property.js';
import { read } from './support.js';

const condition = fc.constantFrom('A', '!B', 'A && C', 'B || C', '!(A || B)', 'C');
const linesOf = (line) =>
  fc.letrec((tie) => ({
    lines: fc
      .array(fc.oneof({ maxDepth: 3 }, line, tie('block')), { maxLength: 3 })
      .map((lines) => lines.join('\n')),
    block: fc
      .tuple(condition, tie('lines'), condition, tie('lines'), tie('lines'))
      .map(([a, b, c, d, e]) => `#if ${a}\n${b}\n#elseif ${c}\n${d}\n#else\n${e}\n#endif`),
  })).lines;
const key = fc.constantFrom('"K"', '"L"');
const edit = fc.constantFrom(
  'menu[#] = [I("x")]',
  'menu[#] = nil',
  'menu[#]?.append(I("x"))',
  'menu[#, default: []] += list',
  'menu.merge([#: list]) { $0 + $1 }',
  'menu.merge([#: [I("x")]]) { a, _ in a }',
);
const program = fc
  .tuple(
    linesOf(fc.constant('I("x"),')),
    linesOf(fc.tuple(edit, key).map(([text, name]) => text.replace('#', name))),
  )
  .map(([elements, edits]) => `let list = [\n${elements}\n]\nvar menu = ["K": list]\n${edits}`);

describe('catalog properties', () => {
  it('shows under all flags, with a condition that holds, exactly the items of each build', () => {
    check(
      fc.property(program, fc.subarray(['A', 'B', 'C']), (code, define) => {
        const exists = ({ condition = 'true' }) => readCondition(condition, readFlags(define));
        const lines = ({ sections }) =>
          sections
            .filter(exists)
            .flatMap(({ name, items }) => [
              name,
              ...items.filter(exists).map(({ line }) => `${name} ${line}`),
            ]);
        expect(lines(read(code, { allFlags: true }))).to.have.members(lines(read(code, { define })));
      }),
      60,
    );
  });

  it('keeps the condition of a section that is merged and then removed in one branch', () => {
    const edits = ['#if A', 'menu["L"] = [I("x")]', '#else', 'menu.merge(["L": [I("y")]]) { a, _ in a }'];
    const code = ['var menu = ["K": []]', ...edits, 'menu["L"] = nil', '#endif'].join('\n');
    expect(read(code, { allFlags: true }).sections[1]).to.include({ name: 'L', condition: 'A' });
  });

  const shared = [
    '[',
    ']',
    '(',
    ')',
    '{',
    '}',
    ',',
    ':',
    '.',
    ' + ',
    ' = ',
    '"',
    '"a"',
    'I("a")',
    'menu',
    'a',
    '\n',
    '//',
    '/*',
    '?',
    '!',
    ' && ',
  ];
  for (const [path, start, pieces] of [
    [
      'a.swift',
      'var menu = ',
      [
        '\n#if ',
        '\n#else\n',
        '\n#endif\n',
        '\\(',
        '"""',
        '#',
        '\nfunc a() {',
        '\nlet a = ',
        'return ',
        'if ',
        'guard ',
        ' else ',
        '.append(',
        '.merging(',
      ],
    ],
    [
      'a.ts',
      'let menu = ',
      ['...', '=>', '`', '${', '\nconst a = ', '.push(', 'new Map(', 'Object.freeze(', '\nexport default '],
    ],
  ]) {
    it(`never throws on a broken ${path}`, () => {
      check(
        fc.property(textOf([...shared, ...pieces], 14), (text) => void read({ [path]: start + text })),
        400,
      );
    });
  }
});
