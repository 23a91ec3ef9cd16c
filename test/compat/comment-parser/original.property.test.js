import { expect } from 'chai';
import * as original from 'comment-parser';
import fc from 'fast-check';
import * as ours from '../../../src/compat/comment-parser/index.ts';
import { check, textOf } from '../../support/property.js';

const spaces = [' ', ' ', '  ', '\t', '\u00a0', '\u2028', '\r', '\n', '\r\n', '\n *', '\n * ', '\n *   '];
const fields = ['@a', '\n * @bb ', '\n * @c {T} ', '{T}', '[x=', '```', 'x', 'y.z', ...'@{}[]="\'`/*<>!\\-'];
const body = textOf([...spaces, ...fields, '*/', '/**'], 14);
const opener = fc.constantFrom('/**', '  /** ', '/** @a ', '/** @a [x=', '/** @a {');
const comment = fc
  .tuple(opener, body, fc.constantFrom(' */', '\n */', '] */'))
  .map((parts) => parts.join(''));
const source = fc.array(fc.oneof(comment, comment, body), { maxLength: 4 }).map((parts) => parts.join('\n'));

const markers = { start: '#[', nostart: '#[#', delim: '#', end: ']#' };
const remark = (text) => text.replaceAll('/**', '#[').replaceAll('*/', ']#').replaceAll('*', '#');

/** Each is run with either package. */
const uses = {
  parse: ({ parse }, text) => parse(text),
  'parse with options': ({ parse }, text) => parse(text, { spacing: 'preserve', startLine: 3, fence: '-' }),
  'parse with functions': ({ parse }, text) =>
    parse(text, { spacing: (...given) => JSON.stringify(given), fence: (line) => line.includes('-') }),
  'parse with markers': ({ parse }, text) => parse(remark(text), { markers, spacing: 'preserve' }),
  'parse with tokenizers': ({ parse, tokenizers }, text) =>
    ['tag name type description', 'name tag', 'tag tag', 'tag type type name name'].map((order) =>
      parse(text, { tokenizers: order.split(' ').map((name) => tokenizers[name]()) }),
    ),
  inspect: ({ parse, inspect }, text) => parse(text).map(inspect),
  align: ({ parse, transforms }, text) => parse(text).map((block) => transforms.align()(block)),
  'align with markers': ({ parse, transforms }, text) =>
    parse(remark(text), { markers }).map((block) => transforms.align(markers)(block)),
  'flow, indent, crlf and stringify': (
    { parse, stringify, transforms: { flow, align, indent, crlf } },
    text,
  ) =>
    parse(text).flatMap((block) =>
      [flow(align(), indent(4), crlf('CRLF')), flow(indent(0), crlf('LF'))].map((each) =>
        stringify(each(block)),
      ),
    ),
};

describe('docspout/comment-parser beside the original', () => {
  for (const [name, use] of Object.entries(uses)) {
    it(`gives the same for ${name}`, () => {
      check(
        fc.property(
          source,
          (text) =>
            void expect(JSON.stringify(use(ours, text))).to.equal(JSON.stringify(use(original, text))),
        ),
        600,
      );
    });
  }

  it('reads the same name and default', () => {
    const name = textOf([...'[[]]==><!"\'`\\ a.1'], 9);
    check(
      fc.property(
        name,
        (text) =>
          void expect(ours.parse(`/** @a ${text} d */`)).to.eql(original.parse(`/** @a ${text} d */`)),
      ),
      1500,
    );
  });
});

describe('stringify of parse', () => {
  it('returns the comment', () => {
    const text = textOf([...spaces, ...fields]).map((inner) => `  /** ${inner.replaceAll('*/', '* /')} */`);
    check(
      fc.property(text, (written) => void expect(ours.parse(written).map(ours.stringify)).to.eql([written])),
      1000,
    );
  });
});
