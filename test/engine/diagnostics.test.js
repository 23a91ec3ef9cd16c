import { expect } from 'chai';
import { document } from '../support/docs.js';

const sources = {
  'a.ts': '/** {@link Lost} */\nexport class A {}\n/** @screen lost.png */\nexport class B {}',
  'b.ts': '/** @screen lost.png */\nexport class C {}',
};

describe('the diagnostics of a build', () => {
  it('come once however many formats find them, in order of path and line', async () => {
    expect((await document(sources, { format: ['md', 'html'] })).problems).to.deep.equal([
      'broken-link src/a.ts:1:5',
      'missing-image src/a.ts:3:5',
      'missing-image src/b.ts:1:5',
    ]);
  });

  it('have the severities that the options give them', async () => {
    const { result } = await document(sources, {
      diagnostics: { 'broken-link': 'error', 'missing-image': 'off' },
    });
    expect(result.diagnostics.map(({ code, severity }) => `${severity} ${code}`)).to.deep.equal([
      'error broken-link',
    ]);
  });

  it('tell of two outputs whose paths differ only in case, and the first is kept', async () => {
    const reports = [{ template: 'bugfixes', out: 'A.md' }];
    const { problems, pages } = await document({ 'a.ts': 'export class A {}' }, { reports });
    expect(problems).to.deep.equal(['output-conflict A.md:1:1']);
    expect(pages).to.have.keys('a.md', 'index.md');
  });
});
