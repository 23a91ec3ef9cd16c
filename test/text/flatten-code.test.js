import { expect } from 'chai';
import { flattenCode } from '../../src/text/flatten-code.ts';

describe('code on one line', () => {
  const cases = [
    ['has no leading operator', "| 'a'\n  | 'b'", "'a' | 'b'"],
    ['has none inside either', "Array<\n  | 'a'\n  | 'b'\n>", "Array<'a' | 'b'>"],
    ['has no spaces inside brackets', 'Options<\n  A,\n  B\n>', 'Options<A, B>'],
    ['has no trailing comma', '(\n  a: A,\n  b: B,\n) => void', '(a: A, b: B) => void'],
    ['keeps the spaces inside braces', '{\n  a: A;\n  b: B;\n}', '{ a: A; b: B }'],
    ['keeps members apart', '{\n  a: A<B>\n  b?(): B\n  (c): C\n}', '{ a: A<B>; b?(): B; (c): C }'],
    ['keeps a member whole', '{\n  a: () =>\n    (B | C)[]\n}', '{ a: () => (B | C)[] }'],
    ['keeps a conditional type whole', 'A extends B\n  ? C\n  : D', 'A extends B ? C : D'],
    ['joins a chain of calls', 'a\n  .b()\n  .c()', 'a.b().c()'],
  ];
  for (const [name, code, flat] of cases) it(name, () => expect(flattenCode(code)).to.equal(flat));
});
