import { expect } from 'chai';
import fc from 'fast-check';
import { parse } from '../../src/index.ts';
import { check, textOf } from '../support/property.js';

const statements = [
  'function f(a, { b = 1 }) {}',
  'export class A { m() {} }',
  'export const c = { d: 1 };',
  'export { f as g };',
  'A.prototype.x = 1;',
  'module.exports = { f };',
  'export default f;',
  'function f(a: 1): void;',
  'namespace N { export type T = 1 }',
  'import x from "x";',
  'export * from "y";',
  'enum E { K }',
  'f();',
  'let [] = [];',
  'exports.y = require("y");',
];

describe('any script', () => {
  it('keeps every doc comment between its statements', () =>
    check(
      fc.property(textOf([...statements, '§', '§', '§', '§', '\n', '\n', '\n'], 20), (text) => {
        let count = 0;
        const kept = JSON.stringify(
          parse(
            text.replaceAll('§', () => `/** w${count++}x */`),
            { path: 'a.ts' },
          ),
        );
        for (let word = 0; word < count; word++) expect(kept).to.include(`w${word}x`);
      }),
      500,
    ));

  it('is read without an exception, whatever is wrong with it', () =>
    check(
      fc.property(
        textOf([
          ...statements,
          ...'{}()[]`\'"/\\<>@\n',
          '${',
          '/**',
          '*/',
          '<script>',
          '</script>',
          '<!--',
          '😀',
        ]),
        fc.constantFrom('a.ts', 'a.tsx', 'a.js', 'a.d.ts', 'a.vue'),
        (text, path) => {
          for (const { line } of parse(text, { path }).diagnostics)
            expect(line).to.be.within(1, text.split('\n').length);
        },
      ),
      500,
    ));
});
