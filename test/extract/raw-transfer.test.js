import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { parseSync } from 'oxc-parser';
import { hasKnownLayout, parseRaw } from '../../src/extract/javascript/raw-transfer.ts';

describe('the raw transfer of a syntax tree', () => {
  const options = { lang: 'ts', astType: 'ts', preserveParens: false };

  /** The tree that oxc's public interface gives. */
  function wholeTreeOf(code) {
    const { program, comments, errors } = parseSync('', code, { ...options, rawTransfer: true });
    return { program, comments, errors };
  }

  function treeOf(code, needsBody) {
    const { program, comments, errors } = parseRaw(code, options, needsBody);
    return { program, comments, errors };
  }

  it('knows the layout of the installed oxc', () => expect(hasKnownLayout()).to.equal(true));

  it('gives the whole tree where every body is needed', () => {
    const code = readFileSync(new URL('../../src/extract/javascript/script.ts', import.meta.url), 'utf8');
    expect(treeOf(code)).to.eql(wholeTreeOf(code));
    expect(treeOf(code, () => true)).to.eql(wholeTreeOf(code));
  });

  it("leaves out oxc's own lists of imports and exports", () => {
    const { module } = parseRaw('import a from "a"; export { a }; import("b"); import.meta;', options);
    expect(Object.values(module).filter(Array.isArray)).to.eql([[], [], [], []]);
  });

  for (const code of [
    'function f(a) { run(); }',
    'export function f(a: 1): void; export function f(a) { run(); }',
    'export default function () { run(); }',
    'export default class { m() { run(); } }',
    'export default () => { run(); };',
    'class A { x; static {} m() { run(); } p = () => { run(); }; }',
    'let a, b = function () { run(); }, c = class { get m() { run(); } };',
    'const f = wrap(1, ...more, (a) => (b) => { run(); }) as F;',
    'A.prototype.m = function () { run(); };',
  ]) {
    it(`changes nothing but the bodies in ${code}`, () => {
      expect(treeOf(code, () => false)).to.eql(wholeTreeOf(code.replaceAll('run();', '      ')));
    });
  }

  it('keeps the body of a function that is called on the spot', () => {
    const code = 'const a = (() => { return 1; })();';
    expect(treeOf(code, () => false)).to.eql(wholeTreeOf(code));
  });

  it('asks for a body by its offsets in the text, and not by its bytes', () => {
    const code = 'const é = "😀"; function f() { run(); }';
    const asked = [];
    treeOf(code, ({ start, end }) => asked.push(code.slice(start, end)));
    expect(asked).to.eql(['{ run(); }']);
  });
});
