import { expect } from 'chai';
import fc from 'fast-check';
import { md } from '../../src/renderers/markdown/template-helpers.ts';
import { compileMdx, rendered } from '../support/docs.js';
import { check, textOf } from '../support/property.js';

const pieces = [
  ...'{}<>`|\\*_[]()#- \n',
  '\n\n',
  '    ',
  '```',
  '> ',
  '- ',
  '1. ',
  'a',
  'import ',
  'export ',
  '<b>',
  '</b>',
  '<div>',
  '</div>',
  '<br>',
  '<T>',
  '<https://a.b>',
  '&lt;',
];

describe("any comment's text", () => {
  it('compiles as MDX, in a block and in a cell', () =>
    check(
      fc.asyncProperty(
        textOf(pieces, 14),
        async (text) =>
          void (await compileMdx(`${md.block(text)}\n\n${md.table(['A'], [[`x ${md.line(text)}`]])}`)),
      ),
      300,
    ));

  it('stays in its cell', () =>
    check(
      fc.property(textOf(pieces, 14), (text) => {
        const { rows } = rendered(md.table(['A', 'B'], [[`x ${md.line(text)}`, 'end']]));
        expect(rows.map((row) => row[1])).to.deep.equal(['end']);
      }),
    ));

  it('comes out as it went in, as plain text or as code', () =>
    check(
      fc.property(
        textOf(
          pieces.filter((piece) => !/\s/.test(piece)),
          14,
        ),
        (text) => {
          expect(
            rendered(md.table(['A', 'B'], [[`x${md.text(text)}x`, md.code(`x${text}x`)]])).rows,
          ).to.deep.equal([[`x${text}x`, `x${text}x`]]);
        },
      ),
    ));
});
