import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { dirname, join, resolve } from 'node:path';
import { expect } from 'chai';
import { tree, write } from '../support/files.js';
import { docspout, eventually } from '../support/hosts.js';
import { serve } from '../support/site.js';

describe('docspout serve', () => {
  const files = {
    'docspout.config.json': '{ "format": "md", "inject": "README.md" }',
    'README.md': 'Mine.',
    'src/a b.js': '/** A. */\nexport const a = 1;',
  };
  let server;
  let out;
  before(async () => {
    server = await serve(files);
    out = resolve(server.root, / in (.+) \(/.exec(server.stdout)[1]);
  });
  after(() => server?.stop());

  /** Unlike `fetch`, this sends the path as it is. */
  async function statusOf(path, headers) {
    const [response] = await once(get(server.url, { path, headers }), 'response');
    return response.resume().statusCode;
  }

  it('serves the site on loopback, and leaves the project as it was', async () => {
    expect(server.url).to.match(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await (await fetch(`${server.url}a%20b.html?x`)).text()).to.include('<p>A.</p>');
    expect((await fetch(`${server.url}assets/site.css`)).headers.get('content-type')).to.match(/^text\/css/);
    expect(tree(server.root)).to.eql(files);
  });

  it('serves only what the build made', async () => {
    write(out, { 'notes.txt': 'Mine.' });
    const readme = `..${server.root.slice(dirname(out).length)}/README.md`;
    const paths = [
      '/',
      '/notes.txt',
      `/${readme}`,
      `/${encodeURIComponent(readme)}`,
      '/assets',
      '/%00',
      '/%',
    ];
    expect(await Promise.all(paths.map((path) => statusOf(path)))).to.eql([
      200, 404, 404, 404, 404, 404, 400,
    ]);
  });

  it('lists its own defaults in --help, and not those of a build', async () => {
    const { stdout } = await docspout(server.root, 'serve', '--help');
    expect(stdout).to.match(/--out <dir>[^-]+a\s+temporary/);
    expect(stdout).not.to.match(/docs\/api|default:\s+md/);
  });

  it("gives a folder's index page for its URL, as a static host does", async () => {
    write(server.root, { 'src/shop/index.js': '/** The shop. */\nexport const shop = 1;' });
    await eventually(async () => expect(await statusOf('/shop/index.html')).to.equal(200));
    expect(await (await fetch(`${server.url}shop/`)).text()).to.include('The shop.');
  });

  it('answers only to its own names', async () => {
    expect(await statusOf('/', { host: 'localhost:1' })).to.equal(200);
    expect(await statusOf('/', { host: 'other.test' })).to.equal(403);
  });

  it('serves a new page, and no longer one whose source is gone', async () => {
    write(server.root, { 'src/b.js': '/** B. */\nexport const b = 1;' });
    await eventually(async () => expect(await statusOf('/b.html')).to.equal(200));
    rmSync(join(server.root, 'src/b.js'));
    await eventually(async () => expect(await statusOf('/b.html')).to.equal(404));
  });

  it('exits with 2 for a port that is taken or is none, and for no sources', async () => {
    const failures = [
      [['--port', new URL(server.url).port], 'it is in use'],
      [['--port', '70000'], 'from 0 to 65535'],
      [['--port', '0', 'nowhere'], 'nowhere'],
    ];
    for (const [args, message] of failures) {
      const { code, stderr } = await docspout(server.root, 'serve', ...args);
      expect(stderr).to.include(message);
      expect(code).to.equal(2);
    }
  });

  it('removes its folder when it stops', async () => {
    expect(existsSync(out)).to.equal(true);
    await server.stop();
    expect(existsSync(out)).to.equal(false);
  });
});
