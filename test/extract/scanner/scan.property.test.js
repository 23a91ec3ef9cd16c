import { expect } from 'chai';
import fc from 'fast-check';
import { scan } from '../../../src/extract/scanner/scan.ts';
import { check, textOf } from '../../support/property.js';
import { read, readAs, rows } from './read.js';

const code = [
  ...' \n\n\n\t{}()[]<>;,:=.@\\é😀'.match(/[^]/gu),
  ...[
    '\n  ',
    'a',
    'A',
    ' -> ',
    ' :: ',
    'private ',
    'class A ',
    'enum E ',
    'type t = ',
    'function f',
    'def f',
  ],
  ...['int f(int a', 'val a ', 'f <- function', 'CREATE TABLE t (', 'message M ', '@mixin m', 'const ('],
  ...['package p', 'module M ', 'typedef struct ', 'fn f(', 'func F(', 'procedure P(', 'A = (a,'],
];
const marks = [
  ...`" ' \` """ /* /** */ // /// //! ///< # #' -- --- --[[ ]] {- {-| -} (* (** *) \${ $( $$ r#" R"( <<A ?> <?php`.split(
    ' ',
  ),
  ...['-- |', '-- ^', '\n#define A ', '\r', '\ud83d'],
];

const marker = textOf([...'#*(-[|\\$a'], 3).filter(Boolean);
const markers = fc.array(fc.oneof(marker, fc.tuple(marker, marker)), { minLength: 1, maxLength: 2 });
const declaration = /^(?<kind>function|class) (?<name>\w+)(?<params>.*)/;

/** Code with numbered words between the given markers. */
function commented(wrappers) {
  const part = fc.oneof(textOf(code, 4), fc.constantFrom(...wrappers));
  return fc.array(part, { maxLength: 12, size: 'max' }).map((parts) => {
    const words = [];
    const word = () => words[words.push(`Word${words.length}x`) - 1];
    const write = (part) => (typeof part === 'string' ? part : ` ${part[0]} ${word()} ${part[1]}`);
    return { text: parts.map(write).join(''), words };
  });
}

/** The markers of a row that always make documentation. */
const docMarkers = ({ doc = [], trailingDoc = [], moduleDoc = [], comments = [] }) =>
  [...doc, ...trailingDoc, ...moduleDoc]
    .filter((marker) => !marker.open && !comments.some((plain) => String(plain) === String(marker)))
    .map((marker) => (typeof marker === 'string' ? [marker, '\n'] : marker));

function expectKept(file, { text, words }) {
  const kept = JSON.stringify(file);
  expect(
    words.filter((word) => !kept.includes(word)),
    JSON.stringify(text),
  ).to.eql([]);
}

function expectOrderly(text, { comments, strings }) {
  let at = 0;
  for (const { start, end } of [...comments, ...strings].sort((a, b) => a.start - b.start)) {
    expect(at <= start && start < end && end <= text.length, JSON.stringify(text)).to.equal(true);
    at = end;
  }
}

describe('the scanner, on any input', () => {
  it('ends without a throw in every row, with spans that do not overlap', () => {
    check(
      fc.property(textOf([...code, ...marks]), (text) => {
        for (const row of rows) {
          expectOrderly(text, scan(text, row));
          expect(read(`a${row.extensions[0]}`, text).language).to.equal(row.name);
        }
      }),
      100,
    );
  });

  it('ends without a throw whatever the markers are', () => {
    const syntax = fc.record({ doc: markers, comments: markers, strings: markers, nested: fc.boolean() });
    check(
      fc.property(syntax, textOf([...'#*(-[|\\$a \n', '\nclass A', '\n function f']), (row, text) => {
        expectOrderly(text, scan(text, row));
        const file = readAs({ ...row, declaration, preprocess: (comment) => comment }, text);
        expect(file.diagnostics.map(({ code }) => code)).not.to.include('language-hook-failed');
      }),
    );
  });

  it('loses no doc comment of a declared language', () => {
    const row = { doc: ['##', ['(**', '*)']], trailingDoc: ['#<'], moduleDoc: ['#!'], declaration };
    check(fc.property(commented(docMarkers(row)), (source) => expectKept(readAs(row, source.text), source)));
  });

  for (const row of rows.filter((row) => docMarkers(row).length > 0)) {
    it(`loses no doc comment in ${row.name}`, () => {
      const opening = row.name === 'php' ? '<?php ' : '';
      check(
        fc.property(commented(docMarkers(row)), (source) => {
          // In Pascal a brace of the code opens a plain comment, and in Lua two brackets open a string.
          const found = scan(opening + source.text, row);
          fc.pre(found.strings.length === 0 && !found.comments.some(({ roles }) => roles.comments));
          expectKept(read(`a${row.extensions[0]}`, opening + source.text), source);
        }),
        60,
      );
    });
  }
});
