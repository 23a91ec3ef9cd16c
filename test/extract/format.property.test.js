import { expect } from 'chai';
import fc from 'fast-check';
import { createTagTable } from '../../src/comments/tag-table.ts';
import { extractFile } from '../../src/extract/file.ts';
import { formatFile } from '../../src/extract/format.ts';
import { builtInLanguages } from '../../src/languages/index.ts';
import { check, textOf } from '../support/property.js';

const settings = { languages: builtInLanguages, tags: createTagTable([]) };
const format = (text) => formatFile(Buffer.from(text), 'a.js', settings).contents?.toString() ?? text;
const modelOf = (text) =>
  JSON.stringify(extractFile(text, 'a.js', settings), (key, value) =>
    key === 'loc' || key === 'diagnostics' ? undefined : value,
  );

const line = fc.tuple(
  fc.constantFrom('\n', '\n', '\n', '\r\n'),
  fc.constantFrom(' * ', ' * ', ' * ', '* ', '   *', '\t*   ', ' *     ', '', '  '),
  fc.constantFrom(
    '',
    '',
    '',
    '@param ',
    '@param {T} a ',
    '@returns',
    '@example',
    '@Code',
    '@other ',
    '@private ',
    '```',
    '- ',
  ),
  textOf(
    [' ', ' ', '  ', '\t', '\u00a0', 'word', 'é', '{Type}', '[b = 1]', '@since', '{@link a}', ...'{}[]"`*-'],
    5,
  ),
);
const comment = fc
  .tuple(
    fc.constantFrom('', '  ', '\t'),
    fc.constantFrom('', ' ', ' Text', ' @param a'),
    fc.array(line, { maxLength: 7 }),
    fc.constantFrom('\n */', '\n*/', ' */', '\n  **/'),
  )
  .map(([indent, first, lines, closer]) => `${indent}/**${first}${lines.flat().join('')}${closer}`);
const source = fc.tuple(comment, comment).map(([a, b]) => `${a}\nfunction f(a) { }  \r\n${b} let  c;\n`);

const always = (holds) =>
  check(
    fc.property(source, (text) => void holds(text, format(text))),
    400,
  );

describe('formatting any file', () => {
  it('twice equals once', () => always((_, once) => expect(format(once)).to.equal(once)));

  it('never changes the model', () => always((text, once) => expect(modelOf(once)).to.equal(modelOf(text))));

  it('changes nothing outside comments', () => {
    const code = (text) => text.replace(/\/\*\*[^]*?\*\//g, '');
    always((text, once) => expect(code(once)).to.equal(code(text)));
  });
});
