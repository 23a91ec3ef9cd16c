import { expect } from 'chai';
import { pagesIn } from '../support/docs.js';
import { write } from '../support/files.js';
import { project, run } from '../support/hosts.js';
import { cleanBuild, replaceIn } from '../support/rebuild.js';

describe('a second process', () => {
  it('renders only what changed since the first, and leaves what a clean build gives', async () => {
    const root = project({
      'src/base.ts': 'export class Base {\n/** Runs. */\nrun(speed: number) {} }',
      'src/heir.ts': 'export class Heir extends Base { run(speed) {} }',
      'src/demo.ts': '/** Shows.\n *\n * {@includeCode ../demo.txt} */\nexport class Demo {}',
      'src/other.ts': '/** See {@link Nothing}. */\nexport class Other {}',
      'demo.txt': 'one',
      'build.mjs': `import { build } from 'docspout';
const { rendered, diagnostics } = await build({ out: 'out' });
console.log(JSON.stringify({ rendered, diagnostics }));`,
    });
    const buildApart = async () => JSON.parse((await run(root, ['build.mjs'])).stdout);
    await buildApart();
    replaceIn(root, 'src/base.ts', 'Runs', 'Walks');
    write(root, { 'demo.txt': 'two' });

    const { rendered, diagnostics } = await buildApart();
    expect(rendered).to.deep.equal(['base.md', 'demo.md', 'heir.md']);
    expect({ pages: pagesIn(root, 'out'), diagnostics }).to.deep.equal(await cleanBuild({ root }));
  });
});
