import { expect } from 'chai';
import { parse } from '../../src/index.ts';
import { limits } from '../../src/model/limits.ts';

const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

describe('limits', () => {
  const many = 100_000;
  const overflowing = {
    brackets: `x = ${'['.repeat(20_000)}${']'.repeat(20_000)}`,
    'brackets with closers in strings': `x = ${'["]",'.repeat(20_000)}`,
    templates: `x = ${'`${'.repeat(20_000)}`,
    operators: `x = ${'a +\n'.repeat(many)}a`,
    prefixes: `x = ${'typeof\n'.repeat(many)}a`,
    arrows: `x = ${'a => '.repeat(many)}a`,
    calls: `a${'\n.b()'.repeat(many)}`,
    'else if': `if (a) b;${'\nelse if (a) b;'.repeat(many)}`,
    'if without else': `${'if (a)\n'.repeat(many)}b`,
    labels: `${'a:\n'.repeat(many)}b`,
    generics: `let x: ${'A<B,'.repeat(many)}`,
    JSX: `x = ${'<a>'.repeat(many)}`,
    'JSX with quotes in its text': `x = <a>'${'<a>'.repeat(many)}'`,
    'JSX with semicolons in its text': `x = ${'<a>;'.repeat(many)}`,
    'brackets between quotes in JSX': `x = <a>'{${'('.repeat(many)}}'</a>`,
    conditions: `x = ${'a ? b :\n'.repeat(many)}c`,
    'template parts': `x = a${'`b`'.repeat(many)}`,
  };
  for (const [name, code] of Object.entries(overflowing)) {
    it(`survives endless ${name}, and keeps the comments`, () => {
      const docs = parse(`/** Kept. */\n${code}`, { path: 'a.tsx' });
      expect(codesOf(docs)).to.deep.equal(['nesting-too-deep']);
      expect(docs.comments[0].description).to.equal('Kept.');
    });
  }

  it('reads a long chain that the parser can take', () => {
    const docs = parse(`/** Kept. */\nconst x = ${'"a" + '.repeat(3000)}"z";`, { path: 'a.js' });
    expect([codesOf(docs), docs.symbols[0].doc.description]).to.deep.equal([[], 'Kept.']);
  });

  it('reads more imports than raw transfer has room for', () => {
    const code = Array.from({ length: 8000 }, (_, at) => `import a${at} from 'b';`).join('\n');
    expect(parse(code, { path: 'a.js' }).imports).to.have.length(8000);
  });

  it('refuses declarations that nest too deep', () => {
    const docs = parse(`${'/** N. */ namespace N {'.repeat(900)}${'}'.repeat(900)}`, { path: 'a.ts' });
    expect(codesOf(docs)).to.deep.equal(['nesting-too-deep']);
  });

  it('refuses a script of too many tokens, and keeps its comments', () => {
    const docs = parse(`/** Kept. */${';'.repeat(limits.tokens + 1)}`, { path: 'a.js' });
    expect([codesOf(docs), docs.comments[0].description]).to.deep.equal([['file-too-large'], 'Kept.']);
  });

  it('refuses a huge file, and a huge comment', () => {
    expect(codesOf(parse(Buffer.alloc(limits.fileSize + 1, ' '), { path: 'a.js' }))).to.deep.equal([
      'file-too-large',
    ]);
    const docs = parse(`/** ${'a'.repeat(limits.commentSize)} */ let a; /** B. */ let b;`, { path: 'a.js' });
    expect([codesOf(docs), docs.symbols[1].doc.description]).to.deep.equal([['comment-too-large'], 'B.']);
  });
});
