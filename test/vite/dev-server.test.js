import { join } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { expect } from 'chai';
import { createServer } from 'vite';
import { importing } from '../loader/bundlers.js';
import { useBrowser } from '../support/browser.js';
import { folder, write } from '../support/files.js';
import { eventually, project } from '../support/hosts.js';
import { baseWith, card, configFor, docspout, heirOf, memberOf, restoreNodeEnv } from './support.js';

describe("the plugin, in Vite's dev server", () => {
  let server;
  let logs;
  afterEach(() => server?.close());
  restoreNodeEnv();

  /** Starts a server, and gives its URL. */
  async function serve(root, options) {
    logs = [];
    const plugins = [vue(), docspout(options)];
    server = await createServer(configFor(root, logs, { plugins, server: { host: '127.0.0.1', port: 0 } }));
    await server.listen();
    return server.resolvedUrls.local[0];
  }

  it('follows the files behind a module on the server, also outside its root and after an error', async () => {
    const parent = folder({
      'app/main.js': importing({ api: '../lib/seat.ts?docs=api', page: '../lib/seat.ts?docs=md' }),
      'app/t/page.ejs': 'One',
      'lib/seat.ts': heirOf('./base'),
    });
    await serve(join(parent, 'app'), { templates: 't' });
    const load = () => server.ssrLoadModule('/main.js');
    expect((await load()).page).to.equal('One');
    expect(logs.join()).to.contain('[unresolved-import]').and.contain('Plugin: docspout');

    write(parent, { 'lib/base.ts': '\n/** half' });
    const error = await eventually(() => load().then(expect.fail, (thrown) => thrown));
    expect(error).to.include({ plugin: 'docspout', frame: '1 |\n2 | /** half\n  | ^' });
    expect(error.loc).to.eql({ file: join(parent, 'lib/base.ts'), line: 2, column: 0 });

    await eventually(async () => {
      write(parent, { 'lib/base.ts': baseWith('legs'), 'app/t/page.ejs': 'Two' });
      await eventually(async () => {
        const { api, page } = await load();
        expect([memberOf(api), page]).to.eql(['legs', 'Two']);
      }, 1000);
    });
  });

  it('serves the docs only of files that the project imports', async () => {
    const parent = folder({
      'app/main.js': importing({ a: '../open.ts?docs' }),
      'open.ts': baseWith('shown'),
      'private.ts': baseWith('hidden'),
    });
    const url = await serve(join(parent, 'app'));
    const get = async (path) => (await fetch(new URL(path, url))).text();
    const [, address] = /from ['"](.*)['"]/.exec(await get('/main.js'));
    expect(await get(address)).to.contain('shown');
    for (const path of [address.replace('open', 'private'), `/@fs/${join(parent, 'private.ts')}?docs`])
      expect(await get(path)).not.to.contain('hidden');
  });

  describe('in a browser', () => {
    const open = useBrowser();

    it('updates a component and its docs without a reload', async () => {
      const root = project(
        {
          'index.html':
            '<link rel="icon" href="data:,"><main></main><script type="module" src="/main.js"></script>',
          'main.js':
            "import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('main');",
          'App.vue': `<script setup>import Card from './Card.vue'; import docs from './Card.vue?docs=api';</script>
            <template><Card /> {{ docs.symbols[0].component.props[0].description }}</template>`,
          'Card.vue': card('Old.'),
        },
        ['vue'],
      );
      const page = await open(await serve(root));
      const shows = (text) => eventually(async () => expect(await page.innerText('main')).to.equal(text));
      await shows('Card Old.');
      await page.evaluate('window.isSamePage = true');

      write(root, { 'Card.vue': card('New.').replace('<i>Card', '<i>Tile') });
      await shows('Tile New.');
      expect(await page.evaluate('window.isSamePage')).to.equal(true);
      // The dependency scanner has found Vue behind the docs import, and has not complained.
      expect(server.environments.client.depsOptimizer.metadata.optimized).to.have.keys('vue');
      expect(logs).to.eql([]);
    });
  });
});
