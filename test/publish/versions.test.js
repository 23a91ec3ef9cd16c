import { join } from 'node:path';
import { expect } from 'chai';
import { publish } from '../../src/publish/index.ts';
import { listVersions } from '../../src/publish/versions.ts';
import { folder, read, tree } from '../support/files.js';

const site = (files) => folder({ 'index.html': 'Home', 'assets/versions.js': '// inert', ...files });
const failure = (promise) =>
  promise.then(
    () => expect.fail('It succeeded.'),
    ({ message }) => message,
  );
const paths = (root) => Object.keys(tree(root)).filter((path) => !path.includes('.docspout-published'));

describe('publishing versions', () => {
  it('orders labels by number, and takes the highest release for the latest', () => {
    const versions = ['3.0.0-rc.10', '3.0.0-rc.2', 'v2.10.0', '2.10.0-beta', '2.9.1', '2.9', 'nightly'];
    expect(listVersions(versions.toSorted())).to.deep.equal({ latest: 'v2.10.0', versions });
    expect(listVersions(['beta', '1.0.0-rc.1']).latest).to.equal('1.0.0-rc.1');
    expect(listVersions(['2025-09-30', '2025-10-01']).latest).to.equal('2025-10-01');
  });

  it('keeps versions side by side, with latest on the highest', async () => {
    const to = folder();
    await publish(site({ 'gone.html': '' }), { to, label: '2.9.0' });
    await publish(site({ 'a/b.html': '' }), { to, label: '2.10.0' });
    await publish(site(), { to, label: '2.1' });
    expect(JSON.parse(read(to, 'versions.json'))).to.deep.equal({
      schemaVersion: 1,
      latest: '2.10.0',
      versions: ['2.10.0', '2.9.0', '2.1'],
    });
    expect(paths(join(to, 'latest'))).to.deep.equal(['a/b.html', 'index.html']);
    expect(read(to, 'latest/a/b.html')).to.contain('"../../2.10.0/a/b.html"');
  });

  it('leads from the bare prefix to the latest version', async () => {
    const to = folder();
    expect((await publish(site(), { to, label: '1.0', dryRun: true })).uploaded).to.include('index.html');
    expect(paths(to)).to.deep.equal([]);
    expect((await publish(site(), { to, label: '1.0' })).uploaded).to.include('index.html');
    expect(read(to, 'index.html')).to.contain('"latest/index.html"');
  });

  it("keeps somebody's own front page, and makes none for a site without one", async () => {
    const to = folder({ 'index.html': 'Mine' });
    await publish(site(), { to, label: '1.0' });
    expect(read(to, 'index.html')).to.equal('Mine');
    const bare = folder();
    await publish(folder({ 'index.md': '' }), { to: bare, label: '1.0' });
    expect(paths(bare)).not.to.include('index.html');
  });

  it('leaves other versions alone', async () => {
    const to = folder();
    await publish(site({ 'a.html': '' }), { to, label: '1.0.1' });
    const before = tree(join(to, '1.0.1'));
    await publish(site({ 'deep/a.html': '' }), { to, label: '1.0' });
    await publish(site(), { to, label: '1.0' });
    await publish(site(), { to });
    expect(tree(join(to, '1.0.1'))).to.deep.equal(before);
    expect(paths(join(to, '1.0'))).to.deep.equal(['assets/versions.js', 'index.html']);
  });

  it('puts in the switcher only with a label', async () => {
    const to = folder();
    await publish(site(), { to });
    await publish(site(), { to, label: '1' });
    expect(read(to, 'assets/versions.js')).to.equal('// inert');
    expect(read(to, '1/assets/versions.js')).to.contain('versions.json');
  });

  it('refuses to let a version and an unlabelled site share files', async () => {
    const to = folder();
    await publish(site(), { to, label: '1' });
    expect(await failure(publish(site({ '1/index.html': '' }), { to }))).to.contain('would belong both');
    await publish(site(), { to });
    expect(await failure(publish(site(), { to, label: 'assets' }))).to.contain('would belong both');
  });

  it("does not mind another tool's versions.json without a label", async () => {
    const to = folder({ 'versions.json': '[]' });
    expect((await publish(site(), { to })).uploaded).to.have.length(2);
  });

  for (const [name, text, message] of [
    ['versions.json', '{"schemaVersion":2}', 'written by a newer docspout'],
    ['1/.docspout-published.json', '{"schemaVersion":2}', 'written by a newer docspout'],
    ['versions.json', '[]', 'is damaged'],
    [
      '1/.docspout-published.json',
      '{"schemaVersion":1,"files":[{"path":"../x","digest":"","tags":[]}]}',
      'is damaged',
    ],
  ]) {
    it(`writes nothing when ${name} holds ${text}`, async () => {
      const to = folder({ [name]: text });
      expect(await failure(publish(site(), { to, label: '1' }))).to.contain(message);
      expect(tree(to)).to.deep.equal({ [name]: text });
    });
  }

  it('refuses unsafe labels, empty sites, and a target inside the site', async () => {
    const [from, to] = [site(), folder()];
    for (const label of ['', '..', 'a/b', 'latest'])
      expect(await failure(publish(from, { to, label }))).to.contain('--label must be');
    expect(await failure(publish(folder(), { to }))).to.contain('holds no files');
    expect(await failure(publish(join(from, 'none'), { to }))).to.contain('is not a folder');
    expect(await failure(publish(from, { to: join(from, 'out') }))).to.contain('must be outside');
  });
});
