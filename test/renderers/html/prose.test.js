import { expect } from 'chai';
import { build } from 'esbuild';
import { libraries } from '../../../src/renderers/html/libraries.ts';
import { createProse } from '../../../src/renderers/html/prose.ts';

const prose = createProse(libraries);

describe('prose as HTML', () => {
  const cases = [
    [
      'keeps a generic type as text',
      'A Box<Fruit> for {kind}; see `Box<T>`.',
      'A Box&lt;Fruit&gt; for {kind}; see <code>Box&lt;T&gt;</code>.',
    ],
    [
      'keeps a tag that is only named as text',
      'Draws a <button> or </div>.',
      'Draws a &lt;button&gt; or &lt;/div&gt;.',
    ],
    ['keeps harmless HTML', 'Press <kbd>Esc</kbd>.', 'Press <kbd>Esc</kbd>.'],
    ['shows a script as text', '<script>go()</script>', '&lt;script&gt;go()&lt;/script&gt;'],
    ['leaves the label of a javascript: link', '[Run](JavaScript:go()) it', 'Run it'],
    ['sees through entities in a scheme', '[Run](java&#115;cript&colon;go)', 'Run'],
    ['links to no data: URL', '[Run](data:text/html,x)', 'Run'],
    ['keeps quotes inside attributes', '![a"b](x.png)', '<img src="x.png" alt="a&quot;b" loading="lazy">'],
    [
      'links a bare URL, and no file name',
      'main.rs https://a.test/',
      'main.rs <a href="https://a.test/">https://a.test/</a>',
    ],
  ];
  for (const [name, markdown, html] of cases) it(name, () => expect(prose.inline(markdown)).to.equal(html));

  it('drops the attributes that are not allowed from a document', () => {
    const html = '<p id="a" align="center" onclick="go()"><a href="java&#115;cript:go()">x</a></p>';
    expect(prose.block(html, { isDocument: true })).to.equal('<p align="center"><a>x</a></p>');
  });

  it('leaves the label of a link or image that the page cannot place', () => {
    const nowhere = { link: () => undefined, image: () => undefined };
    expect(prose.inline('[*a*](b) ![c](d.png) <a href="e">f</a>', nowhere)).to.equal('<em>a</em> c <a>f</a>');
  });

  it('highlights a block in its own language, or else in that of the page', () => {
    const code = (info) => prose.block(`~~~${info}\nNone<1\n~~~`, { language: 'python' });
    expect(code('py')).to.include('<span class="hljs-literal">None</span>&lt;').and.equal(code(''));
    expect(code('constructor')).to.equal('<pre><code class="language-constructor">None&lt;1</code></pre>\n');
  });

  it('loads no package for plain text, and no sanitizer without HTML', () => {
    expect(createProse({}).block('See [`a`](#a).\n\nEnd.')).to.equal(
      '<p>See <a href="#a"><code>a</code></a>.</p>\n<p>End.</p>\n',
    );
    expect(createProse({ markdownIt: libraries.markdownIt }).inline('*a*')).to.equal('<em>a</em>');
  });

  it('bundles for a browser', async () => {
    const contents = `import markdownIt from 'markdown-it'; import xss from 'xss'; import { createProse } from './prose.ts';
      export const html = createProse({ markdownIt: () => markdownIt, xss: () => xss }).inline('<b>a</b> *b*');`;
    const stdin = { contents, resolveDir: 'src/renderers/html' };
    const { outputFiles } = await build({ stdin, bundle: true, write: false, globalName: 'bundle' });
    expect(new Function(`${outputFiles[0].text}; return bundle.html`)()).to.equal('<b>a</b> <em>b</em>');
  });
});
