// A project as a host sees it, without a disk around it.
import { readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { Project, resolveSettings } from '../../src/engine/index.ts';
import { parse } from '../../src/index.ts';
import { folder } from '../support/files.js';

const placeOf = (name) => ({ path: `src/${name}`, relative: name });
const linking = Buffer.from('/** See {@link Lost}. */\nexport class A {}');

/** A host that keeps its pages in memory, and whose projects share one disk cache. */
function createHost(options) {
  const root = folder();
  const settings = resolveSettings({ root, cache: 'cache', ...options });
  const pages = new Map();
  return {
    root,
    pages,
    open: (more) => new Project(settings, { cacheName: 'test', ...more }),
    build(project) {
      const run = project.run((path, hash) => pages.get(path)?.hash === hash);
      for (const file of run.files) pages.set(file.path, file);
      const result = run.finish();
      project.save();
      return result;
    },
  };
}

describe('a run', () => {
  it('unpacks no model and leaves the cache alone when nothing has changed, whatever the order of the sources', () => {
    const host = createHost();
    const first = host.open();
    for (const name of ['a.ts', 'b.ts']) first.update(placeOf(name), linking);
    const { diagnostics } = host.build(first);
    const cacheFile = join(host.root, 'cache', readdirSync(join(host.root, 'cache'))[0]);
    utimesSync(cacheFile, 1, 1);
    first.save();

    const second = host.open({
      memoryBudget: 0,
      onMemoryPressure: () => expect.fail('A model was unpacked.'),
    });
    for (const name of ['b.ts', 'a.ts']) second.update(placeOf(name), linking);
    expect(host.build(second)).to.deep.equal({ diagnostics, rendered: [] });
    expect(statSync(cacheFile).mtimeMs).to.equal(1000);
  });

  it('that the host broke off is not taken for a whole one', () => {
    const host = createHost();
    const project = host.open();
    project.update(placeOf('a.ts'), linking);
    project.run(() => false).finish();
    project.save();
    expect(host.build(project).rendered).to.deep.equal(['a.md', 'index.md']);
  });

  it('reads a source again that lacked its grammar in the last process', () => {
    const host = createHost();
    const first = host.open();
    const problem = {
      code: 'missing-grammar',
      severity: 'warning',
      message: 'Install it.',
      line: 1,
      column: 1,
    };
    for (const name of ['a.ts', 'b.ts']) {
      const { path } = placeOf(name);
      const rough = { ...parse('export class Rough {}', { path }), diagnostics: [{ ...problem, path }] };
      first.update(placeOf(name), linking, () => rough);
    }
    first.update(placeOf('c.ts'), linking);
    expect(host.build(first).diagnostics.map(({ code }) => code)).to.deep.equal([
      'missing-grammar',
      'broken-link',
    ]);

    const second = host.open();
    for (const name of ['a.ts', 'b.ts', 'c.ts']) second.update(placeOf(name), linking);
    expect(host.build(second).diagnostics.map(({ code }) => code)).not.to.include('missing-grammar');
    expect(String(host.pages.get('a.md').contents)).not.to.include('Rough');
  });

  it('takes a broken edit as it is, unless the host asks for the last good model', () => {
    const project = createHost().open();
    project.update(placeOf('a.ts'), linking);
    expect(project.update(placeOf('a.ts'), Buffer.from('/** Half')).docs.symbols).to.deep.equal([]);
  });

  it('packs the oldest models to stay within the memory budget, and gives them back unchanged', () => {
    const project = createHost().open({ memoryBudget: 7000 });
    const models = ['a', 'b', 'c', 'd', 'e'].map(
      (name) => project.update(placeOf(`${name}.ts`), linking).docs,
    );
    const [oldest, , , recent] = project.files;
    expect(recent.docs).to.equal(models[3]);
    expect(oldest.docs).not.to.equal(models[0]);
    expect(oldest.docs).to.deep.equal(models[0]);
  });

  it("lets an error in the user's own function through", () => {
    const host = createHost({ frontMatter: () => expect.fail('Mine.') });
    const project = host.open();
    project.update(placeOf('a.ts'), linking);
    expect(() => host.build(project)).to.throw('Mine.');
  });
});
