import { expect } from 'chai';
import { outline, read } from './support.js';

const debugMenu = `let menu: [String: [DebugMenuItem]] = [
  "Network": networkItems,
  /// Things that touch the signed-in user.
  "Account": [
    /// Signs out and forgets the device.
    DebugMenuItem(title: "Reset login", action: { Session.reset() }),
  ],
]
#if BETA && !STORE
let networkItems = [DebugMenuItem(title: "Slow link", detail: "Adds 2 s")]
#else
let networkItems: [DebugMenuItem] = []
#endif
`;

describe('catalog: Swift', () => {
  it('gives sections and items in source order, with their places', () => {
    const place = { items: [], path: 'Menu.swift' };
    expect(read(debugMenu, { define: ['BETA'] }).sections).to.deep.equal([
      {
        name: 'Network',
        description: '',
        items: [
          {
            name: 'Slow link',
            description: '',
            fields: { title: 'Slow link', detail: 'Adds 2 s' },
            ...place,
            line: 10,
          },
        ],
      },
      {
        name: 'Account',
        description: 'Things that touch the signed-in user.',
        items: [
          {
            name: 'Reset login',
            description: 'Signs out and forgets the device.',
            fields: { title: 'Reset login' },
            code: { action: '{ Session.reset() }' },
            ...place,
            line: 6,
          },
        ],
      },
    ]);
  });

  it('keeps a section that the flags leave empty', () => {
    expect(outline(debugMenu, { define: ['BETA', 'STORE'] })).to.equal('Network, Account(Reset login)');
  });

  it('reads CRLF and UTF-16 like a clean file', () => {
    const bytes = Buffer.from(`\uFEFF${debugMenu.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(read({ 'Menu.swift': bytes })).to.deep.equal(read(debugMenu));
  });

  describe('binding', () => {
    for (const [behaviour, code, expected] of [
      [
        'adds lists, whatever follows the plus',
        'enum M { static let b = [I("b")] }\nfunc c() -> [I] { [I("c")] }\nlet menu = [I("a")] + M.b + c() + [I("d")]',
        'menu(a, b, c, d)',
      ],
      [
        'reads computed properties and getters',
        'var a: [I] { return [I("a")] }\nvar b: [I] { get { [I("b")] } set {} }\nvar menu: [I] { a + b }',
        'menu(a, b)',
      ],
      [
        'passes arguments and defaults',
        'func row(_ n: String, to host: String = "eu") -> I { I(title: "\\(n) \\(host)") }\nlet menu = [row("a"), row("b", to: "us")]',
        'menu(a eu, b us)',
      ],
      [
        'picks an overload by its labels',
        'func f(a: Int) -> I { I("a") }\nfunc f(b: Int) -> I { I("b") }\nlet menu = [f(b: 1)]',
        'menu(b)',
      ],
      [
        'follows a list that a closure builds',
        'let menu: [I] = {\nvar all = [I]()\nall.append(I("b"))\nall += [I("c")]\nall.insert(I("a"), at: 0)\nprint(all)\nreturn all\n}()',
        'menu(a, b, c)',
      ],
      [
        'applies top-level edits in order',
        'var menu = ["A": [I("a")], "Gone": [I("x")]]\nmenu["B"] = [I("b")]\nmenu["A"]?.append(I("a2"))\nmenu["C", default: []].append(contentsOf: [I("c")])\nmenu["None"]?.append(I("x"))\nmenu["B"]! += [I("b2")]\nmenu["Gone"] = nil',
        'A(a, a2), B(b, b2), C(c)',
      ],
      [
        'lets a variable be assigned from itself',
        'var menu = [I("a")]\nmenu = menu + [I("b")]',
        'menu(a, b)',
      ],
      [
        'leaves the list that an edited copy came from alone',
        'let base = [I("a")]\nvar more = base\nmore.append(I("b"))\nlet menu = ["M": more, "B": base]',
        'M(a, b), B(a)',
      ],
      [
        'merges, keeping the new',
        'let menu = ["A": [I("a")]].merging(["A": [I("b")], "C": []]) { _, new in new }',
        'A(b), C',
      ],
      [
        'merges, keeping the old',
        'let menu = ["A": [I("a")]].merging(["A": [I("b")]]) { (old, _) in old }',
        'A(a)',
      ],
      [
        'merges, keeping both',
        'var menu = ["A": [I("a")]].merging(["A": [I("b")]], uniquingKeysWith: +)\nmenu.merge(["A": [I("c")]]) { $0 + $1 }',
        'A(a, b, c)',
      ],
      [
        'takes keys from enums and constants',
        'enum K: String { case net = "Network", ui }\nlet k = "Z"\nlet menu = [K.net: [I("a")], .ui: [], k: [], K.net.rawValue + "2": []]',
        'Network(a), ui, Z, Network2',
      ],
      [
        'finds implicit members and singletons',
        'extension I { static let a = I("a") }\nclass S { static let shared = S()\nlet b = [I("b")] }\nlet menu = [.a, .init(title: "c"), .spacer] + S.shared.b',
        'menu(a, c, spacer, b)',
      ],
      [
        'settles a test of constants',
        'let on = true\nlet n = 2\nlet menu = [on && n == 2 ? I("a") : nil, !on ? I("b") : nil].compactMap { $0 }',
        'menu(a)',
      ],
      [
        'reads result builders',
        '@Builder var menu: [I] {\nMenu("A") {\nI("a") { run() }\nI("b")\n}\nMenu("B") { I("c") }\n}',
        'A(a, b), B(c)',
      ],
      [
        'takes a list of menus for sections',
        'let menu = Root(sections: [S(title: "A", items: [I("a", children: [I("b")])]), S(title: "B", items: [])])',
        'A(a(b)), B',
      ],
      [
        'finds a submenu inside an argument',
        'let menu = [I(title: "a", action: .push([I(title: "b")])), I("c")]',
        'menu(a(b), c)',
      ],
      ['reads tuples', 'let menu = [("A", [I("a")]), (title: "B", rows: [I("b")])]', 'A(a), B(b)'],
      ['lets an action mention its own menu', 'let menu = [I("a", action: { show(menu) })]', 'menu(a)'],
      [
        'treats __proto__ as any name',
        'let constructor = [I("a")]\nlet menu = ["__proto__": constructor]',
        '__proto__(a)',
      ],
    ]) {
      it(behaviour, () => expect(outline(code)).to.equal(expected));
    }

    it('follows extensions across files, and keeps private names apart', () => {
      const files = {
        'b.swift':
          'private let own = [I("b")]\nextension Debug.Menu { static var more: [I] { own + Self.last } }',
        'a.swift':
          'private let own = [I("a")]\nenum Debug { struct Menu { static let menu = own + more\nstatic let last = [I("c")] } }',
      };
      expect(outline(files)).to.equal('Debug.Menu.menu(a, b, c)');
    });

    it('names the chain of a cycle', () => {
      const { problems, messages } = read('let menu = a\nlet a = [I("a")] + b()\nfunc b() -> [I] { a }');
      expect(problems).to.deep.equal(['Menu.swift:3 catalog-cycle']);
      expect(messages).to.deep.equal(['This refers to itself: a -> b -> a.']);
    });
  });

  describe('items', () => {
    const item = (code, options) => read(`let menu = [${code}]`, options).items[0];

    it('are named by a label, else by their first string', () => {
      expect(item('I(id: "x", label: "a")').name).to.equal('a');
      expect(item('I(kind: .toggle, text: "a", more: "b")').name).to.equal('a');
      expect(item('I(title: "a", id: "x")', { nameFields: ['id'] }).name).to.equal('x');
    });

    it('have their literals as fields', () => {
      const { fields } = item(
        'I("a", -1.5, n: 0x10, on: false, no: nil, style: .red, tags: ["x"], __proto__: ["k": 1_000])',
      );
      expect(JSON.stringify(fields)).to.equal(
        '{"1":-1.5,"n":16,"on":false,"no":null,"style":"red","tags":["x"],"__proto__":{"k":1000}}',
      );
    });

    it('have their strings decoded', () => {
      expect(item('I("é😀 \\"a\\"\\t\\u{e9} // no")').name).to.equal('é😀 "a"\té // no');
      expect(item('I(#"a\\n"b"#)').name).to.equal('a\\n"b');
      expect(item('I("""\n  a \\(1)\n    b \\\n  c\n  """)').name).to.equal('a 1\n  b c');
    });

    it('take the comment above them or at the end of their line', () => {
      const { items } = read(`let menu = [
        // MARK: - Tools
        // One,
        // two.
        I("a"),
        I("b"), // Beside.
        I("c"),
        // Adrift.

        // I("old"),
        I("d"),
        /**
         * Block.
         */
        #if !X
        I( // Opening.
          "e"),
        #endif
        /// Of the hidden one.
        #if X
        I("hidden"),
        #endif
        I( // Opening.
          "f"),
        g,
      ]
      /// Declared.
      let g = I("g")`);
      expect(items.map(({ description }) => description)).to.deep.equal([
        'One,\ntwo.',
        'Beside.',
        '',
        '',
        'Block.',
        'Opening.',
        'Declared.',
      ]);
    });
  });

  describe('what only running would tell', () => {
    for (const [code, expected] of [
      ['let menu = ["A": load(), "B": [I("b")]]', 'A(load()), B(b)'],
      ['let menu = ["A": .elsewhere, "B": [I("b")]]', 'A(.elsewhere), B(b)'],
      ['let menu = [I("a")] + hosts.map { I($0) }', 'menu(a, hosts.map { I($0) })'],
      ['let menu = [I(title: "v\\(version)")]', 'menu("v\\(version)")'],
      ['let menu = [I("a", detail: now())]', 'menu(a)'],
      ['let menu = [name(): [I("a")]]', 'name()(a)'],
      ['func menu(for user: User) -> [I] { [I("a", owner: user.name)] }', 'menu(a)'],
      ['let menu = Remote.items(for: "beta")', 'menu(Remote.items(for: "beta"))'],
      ['var menu = [I("a")]; for _ in hosts { menu.append(I("b")) }', 'menu(a, b if each(hosts))'],
      ['var menu = [I("a")]; func more() { menu.append(I("b")) }', 'menu(a, menu.append(I("b")))'],
      ['var menu = [I("a")]; if user.isAdmin { menu.append(I("b")) }', 'menu(a, b if user.isAdmin)'],
      ['var menu: [I] { guard ready else { return [] }; return [I("a")] }', 'menu(a if ready)'],
    ]) {
      it(`is shown with a warning: ${code}`, () => {
        expect(read(code)).to.deep.include({
          outline: expected,
          problems: ['Menu.swift:1 catalog-unresolved'],
        });
      });
    }

    it('does not take a local variable for the list of the same name', () => {
      expect(outline('var menu = [I("a")]\nfunc f() {\nvar menu = [I]()\nmenu.append(x)\n}')).to.equal(
        'menu(a)',
      );
    });

    it('warns of code that does not parse', () => {
      expect(read('let menu = [\nI("a"),\nI("b") ) ,\nI("c")]').problems).to.include(
        'Menu.swift:3 unparsed-code',
      );
    });
  });

  describe('with all flags', () => {
    const open = (code, ...define) => outline(code, { allFlags: true, define });
    const branches = 'let menu = [\n#if A\nI("a")\n#elseif os(iOS) || B\nI("b")\n#else\nI("c")\n#endif\n]';

    it('shows the condition of a declaration on its items', () => {
      expect(open(debugMenu)).to.equal('Network(Slow link if BETA && !STORE), Account(Reset login)');
    });

    it('shows every branch of a literal, commas or not', () => {
      expect(open(branches)).to.equal('menu(a if A, b if !A && (os(iOS) || B), c if !A && !(os(iOS) || B))');
    });

    it('keeps given flags settled', () => {
      expect(open(branches, 'A=0', 'os=macOS')).to.equal('menu(b if B, c if !B)');
    });

    it('leaves out what no flags can give', () => {
      const code =
        '#if A\nlet x = [I("a")]\n#else\nlet x = [I("b")]\n#endif\nvar menu = ["K": [I("k")]]\n#if A\nmenu["X"] = x\n#endif';
      expect(open(code)).to.equal('K(k), X if A(a if A)');
    });

    it('shows each value of an argument that depends on a flag', () => {
      const code = 'let menu = [I(\n#if A\ntitle: "a", n: 1\n#else\ntitle: "b"\n#endif\n), I("c", n: n)]\n';
      const { items } = read(`${code}#if B\nlet n = 1\n#else\nlet n = 2\n#endif`, { allFlags: true });
      expect(items.map(({ condition, fields, code }) => [condition, fields, code])).to.deep.equal([
        ['A', { title: 'a', n: 1 }, undefined],
        ['!A', { title: 'b' }, undefined],
        [undefined, {}, { n: '1 if B\n2 if !B' }],
      ]);
    });

    it('follows early returns', () => {
      expect(open('var menu: [I] {\n#if A\nreturn [I("a")]\n#endif\nreturn [I("b")]\n}')).to.equal(
        'menu(a if A, b if !A)',
      );
    });
  });
});
