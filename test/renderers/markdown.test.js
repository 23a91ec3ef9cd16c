import { expect } from 'chai';
import Slugger from 'github-slugger';
import { compileMdx, document, rendered } from '../support/docs.js';

const starred = (lines) => `/**\n${lines.map((line) => ` * ${line}`).join('\n')}\n */\n`;

/** The rendered page of one source, which must also compile as MDX. */
async function page(source, options, name = 'a.ts') {
  const { pages } = await document({ [name]: source }, options);
  await compileMdx(pages['a.md']);
  return rendered(pages['a.md']);
}
const pageOf = (lines, code = 'export function f(way) {}') => page(starred(lines) + code, {}, 'a.js');

describe('Markdown pages', () => {
  it('lay a function out in full', async () => {
    const comment = [
      'Adds an item.',
      '@param item What to add.',
      '@returns The new size.',
      '@throws {RangeError} When full.',
      '@deprecated Use `put`.',
      '@since 2.0',
      '@example',
      'add("tea");',
    ];
    const { pages } = await document({
      'a.ts': `${starred(comment)}export function add(item: string, count = 1): number {}`,
    });
    expect(pages['a.md'].split('\n\n')).to.deep.equal([
      '# a.ts',
      '## add',
      '```typescript\nfunction add(item: string, count = 1): number\n```',
      '> **Deprecated.** Use `put`.',
      'Adds an item.',
      '**Parameters**',
      '| Name | Type | Default | Description |\n| --- | --- | --- | --- |\n| `item` | `string` |  | What to add. |\n| `count` _(optional)_ |  | `1` |  |',
      '**Returns:** `number` – The new size.',
      '**Throws:** [`RangeError`](https://developer.mozilla.org/docs/Web/JavaScript/Reference/Global_Objects/RangeError) – When full.',
      '**Since:** 2.0',
      '**Example**',
      '```typescript\nadd("tea");\n```\n',
    ]);
  });

  it('start with a summary of their symbols', async () => {
    const { rows, links } = await page(
      '/** One, e.g. this. More. */\nexport function a() {}\n/** @deprecated */\nexport class B {}',
    );
    expect(rows).to.deep.equal([
      ['a', 'function', 'One, e.g. this.'],
      ['B', 'class', 'Deprecated.'],
    ]);
    expect(links).to.deep.equal(['a → #a', 'B → #b']);
  });

  it('show unknown tags and free comments', async () => {
    const { texts } = await page(
      'export const a = 1;\n/** A note. */\n\n/** @odd Kept. */\nexport const b = 2;',
    );
    expect(texts('p')).to.deep.equal(['A note.', 'odd: Kept.']);
  });

  it('mix layout tags with JSDoc tags', async () => {
    const { texts, rows } = await page(
      '/* @Title Carts */\n/** Adds.\n * @Table [k, v]\n * @Row [a, b|c]\n * @since 2 */\nexport function f() {}',
    );
    expect([texts('h1').at(-1), rows, texts('p').at(-1)]).to.deep.equal([
      'Carts',
      [['a', 'b|c']],
      'Since: 2',
    ]);
  });

  describe('escape', () => {
    it('pipes in cells, and not in examples', async () => {
      const { rows, texts } = await pageOf([
        "@param {'up'|'down'} way Either up|down, or `a\\|b`.",
        '@example',
        "move(last || 'up')",
      ]);
      expect(rows).to.deep.equal([['way', "'up'|'down'", 'Either up|down, or a\\|b.']]);
      expect(texts('pre').at(-1)).to.equal("move(last || 'up')");
    });

    it('line breaks in cells', async () => {
      const { all } = await pageOf(['@param way Delay before', '  the retry.', '', '  Zero turns it off.']);
      expect(all('tbody td').at(-1).innerHTML).to.equal('Delay before the retry.<br><br>Zero turns it off.');
    });

    it('to a list when a parameter has blocks', async () => {
      const { rows, texts } = await pageOf([
        '@param way One of:',
        '  - up',
        '  - down',
        '',
        '  ```',
        '  a | b',
        '  ```',
      ]);
      expect([rows, texts('li li'), texts('li pre')]).to.deep.equal([[], ['up', 'down'], ['a | b']]);
    });

    it('defaults that are empty or zero', async () => {
      const { rows } = await pageOf(
        ["@param [pad=''] A.", '@param [skip=0] B.', '@param [hint] C.'],
        'export function f(pad, skip, hint) {}',
      );
      expect(rows.map((row) => row[1])).to.deep.equal(["''", '0', '']);
    });

    it('backticks in types, and fences in examples', async () => {
      const { rows, texts } = await pageOf(['@param {`a${b}`} way It.', '@example', 'say("```")']);
      expect([rows[0][1], texts('pre').at(-1)]).to.deep.equal(['`a${b}`', 'say("```")']);
    });

    for (const text of [
      'Gives a Box<Fruit> for {kind}; a < b.',
      'Renders a <button> or a <div>.',
      '<script>alert(1)</script>',
      '<img src=x onerror=alert(1)>',
      'import this first',
      '<%= 6 * 7 %>',
      '<!-- note -->',
      'Gets https://example.org/{id} or www.example.org/<name>.',
    ]) {
      it(`${text} so that it stays text`, async () => {
        const { texts, rows } = await pageOf([text, `@param way ${text}`]);
        expect([texts('p')[0], rows[0][1]]).to.deep.equal([text, text]);
      });
    }

    it('nothing in a code span', async () =>
      expect((await pageOf(['See `Box<T>{}`.'])).texts('p code')).to.deep.equal(['Box<T>{}']));

    it('no HTML that is harmless and well paired', async () => {
      const { texts, links } = await pageOf([
        'Be <b class="x">bold</b>,<br>see <https://example.org>.',
        '',
        '<ul>',
        '<li>{a}</li>',
        '</ul>',
      ]);
      expect([texts('b'), texts('li'), links]).to.deep.equal([
        ['bold'],
        ['{a}'],
        ['https://example.org → https://example.org'],
      ]);
    });

    it('stray marks inside HTML, which would pair across its tags', async () => {
      const { texts } = await pageOf(['Use <b>*</b> or <b>*</b>, and <b>_a_ snake_case</b>.']);
      expect([texts('b'), texts('em')]).to.deep.equal([['*', '*', 'a snake_case'], ['a']]);
    });

    it('a code span that wraps before a bracket', async () =>
      expect((await pageOf(['Pass `a,', '{ b`, or `Box', '<T>`.'])).texts('p code')).to.deep.equal([
        'a, { b',
        'Box <T>',
      ]));

    it('a fence whose code leaves its list item or quotation', async () => {
      const { texts } = await pageOf(['- ```', '<T>', '```', '', '> ```', '{', '> ```']);
      expect([texts('li pre'), texts('blockquote pre')]).to.deep.equal([['<T>'], ['{']]);
    });

    it('a tag that opens at the end of a list item', async () =>
      expect((await pageOf(['- <b>', 'bold</b>'])).texts('li b')).to.deep.equal(['bold']));

    it('line breaks in a <pre>, so that they stay', async () =>
      expect((await page(`${starred(['<pre>a();', '  b();</pre>'])}export let a;`)).texts('pre')).to.include(
        'a();\n  b();',
      ));

    it('indented code and an open fence into closed blocks', async () => {
      const { texts } = await pageOf(['Run:', '', '    f(<T>{})', '', '```', 'open', '@since 2']);
      expect([texts('pre').slice(1), texts('p').at(-1)]).to.deep.equal([['f(<T>{})', 'open'], 'Since: 2']);
    });

    it('names in headings', async () =>
      expect((await page('export class __a__ { [b]() {} }')).texts('h2, h3')).to.deep.equal([
        '__a__',
        '__a__.[b]',
      ]));
  });

  it("link to the anchors that GitHub makes, whatever else has the symbol's name", async () => {
    const source =
      '/**\n * # Example\n * {@link example} {@link Example} {@link $} {@link Example.size}\n */\nexport function a() {}\nexport function example() {}\nexport class Example { size = 1 }\nexport const $ = 1;';
    const { all } = await page(source);
    const slugger = new Slugger();
    const targets = new Map([
      ...all('h1, h2, h3').map((heading) => [
        slugger.slug(heading.textContent),
        `${heading.tagName} ${heading.textContent}`,
      ]),
      ...all('a[id]').map((anchor) => [anchor.id, anchor.parentNode.textContent]),
    ]);
    expect(all('p a').map((link) => targets.get(link.getAttribute('href').slice(1)))).to.deep.equal([
      'H2 example',
      'H2 Example',
      'H2 variable $',
      'size',
    ]);
  });

  it('link to a symbol, and not to an underlined heading of its name', async () => {
    const comment = starred(['stop', '----', 'Call {@link stop}.']);
    const { all } = await page(`${comment}export function start() {}\nexport function stop() {}`);
    expect(all('p a').map((link) => link.getAttribute('href'))).to.deep.equal(['#stop']);
  });

  it('take a telephone number in {@link} for a URL', async () => {
    const { pages } = await document({ 'a.ts': '/** Ring {@link tel:123}. */\nexport let a;' });
    expect(pages['a.md']).to.include('Ring [tel:123](tel:123).');
  });

  it('give overloads one heading, and each comment once', async () => {
    const { texts } = await page(
      '/** By id. */\nexport function get(k: 1): void;\n/** By name. */\nexport function get(k: 2): void;\nexport function get(k: 3): void;\nexport function get(k: unknown) {}',
    );
    expect(texts('h2, pre, p:not(:has(a[id]))')).to.deep.equal([
      'get',
      'function get(k: 1): void\nfunction get(k: 3): void',
      'By id.',
      'function get(k: 2): void',
      'By name.',
    ]);
  });

  describe('show', () => {
    const source =
      'export const open = 1;\n/** Doc. */\nconst local = 1;\nconst bare = 1;\n/** @internal */\nexport const inner = 1;\n/** @ignore */\nexport const skipped = 1;\n/** Doc. */\nexport class A { private p() {} protected q() {}\n/** @private */\nr() {} }';
    const cases = [
      [{}, 'open local A A.q'],
      [{ show: { private: true, internal: true, ignored: true } }, 'open local inner skipped A A.p A.q A.r'],
      [{ show: { undocumented: false, unexported: false } }, 'A'],
      [{ show: { protected: false }, sort: 'name' }, 'A local open'],
      [{ sort: 'kind' }, 'A A.q local open'],
    ];
    for (const [options, names] of cases) {
      it(`${names} with ${JSON.stringify(options)}`, async () =>
        expect((await page(source, options)).texts('h2, h3').join(' ')).to.equal(names));
    }

    it('no overload of a function whose implementation is @internal', async () => {
      const { pages } = await document({
        'a.ts': '/** One. */\nexport function f(a: 1): void;\n/** @internal */\nexport function f(a) {}',
      });
      expect(pages).to.be.empty;
    });
  });

  it('group symbols on the page and in the index', async () => {
    const { pages } = await document({
      'a.ts':
        '/** A.\n * @category Maths */\nexport const a = 1;\n/** B.\n * @group Text */\nexport const b = 1;',
      'c.ts': 'export const c = 1;',
    });
    expect(rendered(pages['a.md']).texts('h2, h3')).to.deep.equal(['Maths', 'a', 'Text', 'b']);
    expect(rendered(pages['index.md']).texts('h2, a')).to.deep.equal([
      'Maths',
      'a',
      'Text',
      'b',
      'Other',
      'c.ts',
    ]);
  });

  it('link to the source', async () => {
    const { links } = await page('\nexport const a = 1;', {
      sourceLink: 'https://example.org/{path}#L{line}',
    });
    expect(links).to.deep.equal(['Source → https://example.org/src/a.ts#L2']);
  });

  it('take front matter', async () => {
    const head = async (frontMatter) =>
      (await document({ 'a.ts': '/** Says "hi": `x`. */\nexport const a = 1;' }, { frontMatter })).pages[
        'a.md'
      ].split('\n## ')[0];
    const fields = '---\ntitle: "a.ts"\ndescription: "Says \\"hi\\": x."\n';
    expect(await head({ draft: true })).to.equal(`${fields}draft: true\n---\n\n# a.ts\n`);
    expect(await head('starlight')).to.equal(`${fields}---\n`);
    expect(await head('vitepress')).to.include('v-pre');
    expect(await head(({ path }) => ({ slug: path }))).to.equal('---\nslug: "a.md"\n---\n\n# a.ts\n');
  });

  it('tell VitePress the anchors that their links lead to', async () => {
    const source = [
      '/**\n * @example\n * # a shell comment.\n */',
      'export class Bag { add() {} $add() {} }',
      '/** {@link Bag.add}, {@link Bag.$add} */',
      'export const MAX_SIZE = 1;',
    ].join('\n');
    const { pages } = await document({ 'a.ts': source }, { frontMatter: 'vitepress' });
    expect(pages['a.md'].match(/^#.*/gm)).to.deep.equal([
      '# a.ts {#ats}',
      '## Bag',
      '# a shell comment.',
      '### Bag.add {#bagadd}',
      '### Bag.\\$add {#bagadd-1}',
      '## MAX_SIZE {#max_size}',
    ]);
    expect(pages['a.md']).to.include('(#bagadd)').and.include('(#bagadd-1)').and.include('(#max_size)');
  });

  it('become one with singleFile', async () => {
    const { pages } = await document(
      { 'a.ts': 'export const x = 1;', 'b.ts': '/** {@link x} */\nexport const x = 1;' },
      { singleFile: true },
    );
    expect(pages).to.have.keys('index.md');
    const { texts, links } = rendered(pages['index.md']);
    expect(texts('h1, h2, h3')).to.deep.equal(['API reference', 'a.ts', 'x', 'b.ts', 'x']);
    expect(links).to.deep.equal(['a.ts → #ats', 'b.ts → #bts', 'x → #x-1']);
  });

  it('get copies of their images, and a warning for a missing one', async () => {
    const source = (...paths) => `${starred(paths.map((path) => `@screen ${path}`))}export function f() {}`;
    const { pages, problems } = await document({
      'ui/a.ts': source('x.png', 'shots/x.png', 'no.png', '../../../x.png'),
      'ui/x.png': 'near',
      '../shots/x.png': 'far',
    });
    expect(
      rendered(pages['ui/a.md'])
        .all('img')
        .map((image) => pages[`ui/${image.getAttribute('src')}`]),
    ).to.deep.equal(['near', 'far']);
    expect(problems).to.deep.equal(['missing-image src/ui/a.ts:4:4', 'missing-image src/ui/a.ts:5:4']);
  });
});
