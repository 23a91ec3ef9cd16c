import { expect } from 'chai';
import fc from 'fast-check';
import { check, textOf } from '../../support/property.js';
import { read } from './reading.js';

const pieces = [
  ...'{ } ( ) [ ] < > ; , : = . * & @ # ! -> => :: " \' ` \\ é 😀 a B MACRO_X 1'.split(' '),
  ...'class enum struct typedef namespace template operator def fun func fn impl const var type public case'
    .split(' ')
    .map((word) => `${word} `),
  ...[
    ' ',
    '\n',
    '\n  ',
    '\n#if 0\n',
    '\n#else\n',
    '\n#endif\n',
    '\n#define ',
    '/*',
    '*/',
    '// x\n',
    '/// x\n',
    '///< x\n',
    '/** x */',
    '"""x"""',
  ],
];
/** The pieces that cannot hide the comment after them in a string or another comment. */
const code = textOf(
  pieces.filter((piece) => !/["'`\\#*]|^\//.test(piece)),
  20,
);

describe('Reading with a grammar', () => {
  for (const extension of ['java', 'kt', 'swift', 'py', 'go', 'rs', 'c', 'cpp', 'cs', 'php']) {
    const opening = extension === 'php' ? '<?php ' : '';

    it(`gives named symbols for any .${extension} text`, () => {
      check(
        fc.property(textOf(pieces), (text) => {
          for (const { name, loc } of read(`a.${extension}`, opening + text).symbols) {
            expect(name).not.to.equal('');
            expect(loc.end.line).to.be.at.least(loc.start.line);
          }
        }),
      );
    });

    if (extension === 'go') continue;
    it(`loses no doc comment in any .${extension} code`, () => {
      const comment = extension === 'py' ? '#: Kept.' : '/** Kept. */';
      check(
        fc.property(code, code, (before, after) => {
          const file = read(`a.${extension}`, `${opening}${before}\n${comment}\n${after}`);
          expect(JSON.stringify(file)).to.include('Kept.');
        }),
      );
    });
  }
});
