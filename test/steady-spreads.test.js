import { expect } from 'chai';
import { steadySpreads } from '../scripts/steady-spreads.js';

describe("the bundle's rewrite of spreads", () => {
  it('changes only literals that start with a spread, and keeps their values', () => {
    const code = `const a = { é: '𝒳 { ...a, b }' }, { ...rest } = a; [{ ...a, b: { ...rest, c: 1 } }, { ...a }, { d: 1, ...a }]`;
    const rewritten = steadySpreads(code);
    expect(rewritten.split('__proto__')).to.have.length(3);
    expect((0, eval)(`{${rewritten}}`)).to.eql((0, eval)(`{${code}}`));
  });
});
