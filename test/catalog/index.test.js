import { expect } from 'chai';
import { bind } from '../../src/catalog/bind/index.ts';
import { clean } from '../../src/catalog/clean.ts';
import { crawl } from '../../src/catalog/crawl/index.ts';
import { filter } from '../../src/catalog/filter.ts';
import { readFlags } from '../../src/catalog/flags.ts';
import { outline, read } from './support.js';

describe('catalog stages', () => {
  const flags = readFlags();
  const unit = () => clean('a.js', "const a = ['x']; const b = 1; const menu = [...a]", flags, expect.fail);

  it('filter keeps only what the root reaches', () => {
    const { declarations } = filter([unit()], 'menu', expect.fail);
    expect([...declarations.keys()].flatMap(({ names }) => names)).to.deep.equal(['menu', 'a']);
  });

  it('bind leaves data alone', () => {
    const { kind, children } = bind(filter([unit()], 'menu', expect.fail), flags, expect.fail);
    expect([kind, children[0].value]).to.deep.equal(['list', 'x']);
  });

  it('crawl needs no source', () => {
    const place = { path: 'a', line: 1, column: 1, source: '' };
    const root = {
      ...place,
      key: 'Tools',
      kind: 'list',
      children: [{ ...place, kind: 'literal', value: 'x' }],
    };
    expect(crawl(root, expect.fail).sections[0]).to.nested.include({ name: 'Tools', 'items[0].name': 'x' });
  });

  it("runs the user's own between them", () => {
    const stages = [
      { source: (text) => text.replaceAll('Row!', 'Row') },
      { value: (root) => ({ ...root, children: root.children.toReversed() }) },
      { catalog: ({ sections }) => void (sections[0].name = 'Tools') },
    ];
    expect(outline('let menu = [Row!("a"), Row!("b")]', { stages })).to.equal('Tools(b, a)');
  });

  it('reports one that throws or returns nonsense, and goes on', () => {
    const stages = [{ source: () => JSON.parse('') }, { catalog: () => ({ sections: [1] }) }];
    const { outline, messages } = read('let menu = [I("a")]', { stages });
    expect(outline).to.equal('menu(a)');
    expect(messages.join()).to.match(
      /"source" of stages\[0\] failed.*"catalog" of stages\[1\] failed: It must return/,
    );
  });
});

describe('catalog roots', () => {
  const code =
    'let a: [Item] = [I("a")] + b\nlet b: [Item] = [I("b")]\nenum M { static let c: [Item] = [I("c")] }\nlet n = 1';

  it('are found by type, less the lists that others take in', () => {
    expect(outline(code, { root: '[ Item ]' })).to.equal('a(a, b), M.c(c)');
    expect(outline(code, { root: 'Item' })).to.equal('a(a, b), M.c(c)');
    expect(outline({ 'a.ts': "const all = ['a'] satisfies Command[]" }, { root: 'Command[]' })).to.equal(
      'all(a)',
    );
  });

  it('lists the candidates for a missing one', () => {
    expect(read(code).messages).to.deep.equal([
      'Nothing has the name or the type "menu" under these flags. Candidates: a: [Item] (Menu.swift:1), b: [Item] (Menu.swift:2), M.c: [Item] (Menu.swift:3).',
    ]);
  });

  it('refuses a name that means several things', () => {
    expect(read('enum A { static let menu = [1] }\nenum B { static let menu = [2] }').messages[0]).to.contain(
      'A.menu (Menu.swift:1), B.menu (Menu.swift:2)',
    );
  });
});

describe('catalogs of extreme input', () => {
  it('stops data that doubles forty times', () => {
    const lines = Array.from({ length: 40 }, (_, n) => `const a${n + 1} = [a${n}, a${n}];`);
    expect(read({ 'a.js': `const a0 = ['x'];${lines.join('')} const menu = a40` }).problems).to.deep.equal([
      'a.js:1 nesting-too-deep',
    ]);
  });

  it('keeps conditions short when forty flags each edit one section', () => {
    const code = (edit) =>
      `var menu: [String: [I]] = [:]\n${Array.from({ length: 40 }, (_, n) => `#if F${n}\n${edit}\n#endif\n`).join('')}`;
    const conditions = (edit) => read(code(edit), { allFlags: true }).items.map(({ condition }) => condition);
    expect(conditions('menu["K", default: []].append(I("x"))').slice(0, 2)).to.deep.equal(['F0', 'F1']);
    expect(conditions('menu.merge(["K": [I("x")]]) { old, _ in old }').slice(0, 2)).to.deep.equal([
      'F0',
      '!F0 && F1',
    ]);
  });

  it('reports brackets nested too deep', () => {
    expect(read(`let menu = ${'['.repeat(5000)}${']'.repeat(5000)}`).problems).to.deep.equal([
      'Menu.swift:1 nesting-too-deep',
    ]);
  });

  it('reports a file of another language', () => {
    expect(read({ 'a.kt': '', 'b.js': 'const menu = []' }).problems).to.deep.equal([
      'a.kt:1 unknown-language',
    ]);
  });
});
