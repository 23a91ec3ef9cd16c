import { expect } from 'chai';
import { document, rendered } from '../../support/docs.js';

describe('the index of a public API', () => {
  it('lists symbols and named modules, and no file for having a comment', async () => {
    const sources = {
      'main.ts': "export * from './inner.js';\nexport * from './named.js';",
      'inner.ts': '/**\n * Plumbing.\n * @module\n */\n\n/** A. */\nexport const a = 1;',
      'named.ts': '/**\n * Money.\n * @module money\n */\n\n/** B. */\nexport const b = 1;',
    };
    const { pages } = await document(sources, { entry: 'src/main.ts' });
    expect(rendered(pages['index.md']).rows.map(([name]) => name)).to.eql(['a', 'b', 'money']);
  });
});
