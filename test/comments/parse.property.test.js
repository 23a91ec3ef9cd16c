import { expect } from 'chai';
import fc from 'fast-check';
import { printComment, splitComment, starMarkers } from '../../src/comments/gutter.ts';
import { parse } from '../../src/index.ts';
import { check, textOf } from '../support/property.js';

const pieces = [
  ' ',
  '\n',
  '\n * ',
  '\n *',
  '\t',
  '@param ',
  '@returns ',
  '@example',
  '@os ',
  '@screen ',
  '@Table',
  '@Row ',
  '@odd ',
  '{@link ',
  ...'{}[]`"\'=-:,.\\@|',
  '```',
  '~~~',
  '<caption>',
  '</caption>',
  'é',
  '§',
  '§',
];

describe('any comment', () => {
  it('prints back byte for byte', () =>
    check(
      fc.property(textOf([...pieces, '*']), (text) => {
        expect(printComment(splitComment(`/**${text}*/`, starMarkers))).to.equal(`/**${text}*/`);
      }),
    ));

  it('parses, and loses none of its words', () =>
    check(
      fc.property(textOf(pieces), (text) => {
        let count = 0;
        const numbered = text.replaceAll('§', () => `w${count++}x`);
        const { module, comments, symbols } = parse(`/** ${numbered} */\nfunction f() {}`, { path: 'a.js' });
        const kept = JSON.stringify([module, comments, symbols]);
        for (let word = 0; word < count; word++) expect(kept).to.include(`w${word}x`);
      }),
      1000,
    ));
});
