import { expect } from 'chai';
import { outline, read } from './support.js';

const script = (code) => ({ 'menu.ts': code });
const swiftBody = (code) => `func menu() -> NSMenu {\nlet m = NSMenu()\n${code}\nreturn m\n}`;
const scriptBody = (code) => script(`function menu() { const m = [{ label: 'a' }]; ${code}; return m }`);

describe('catalog: menus that Swift code builds', () => {
  for (const [behaviour, code, expected] of [
    [
      'keeps the items of a builder with modifiers, variables and separators',
      'let menu = Menu("T") {\nRow(title: "a").tagged("x")\nlet who = Session.user\nRow.separator()\nDivider()\nRow(title: "b")\n}',
      'menu(a, b)',
    ],
    [
      'shows an availability test as a condition',
      'let menu = Menu("T") { if #available(macOS 13, *) { Row("a") } }',
      'menu(a if #available(macOS 13, *))',
    ],
    [
      'adds to a menu that a builder began',
      'func menu() -> Menu {\nlet m = Menu(title: "T") { Row("a") }\nm.addItem(Row("b"))\nreturn m\n}',
      'menu(a, b)',
    ],
    [
      'sees the edits to an item after it was added',
      swiftBody(
        'let i = m.addItem(withTitle: "a", action: nil)\nlet sub = NSMenu()\ni.submenu = sub\nsub.addItem(I("b"))\nm.insertItem(I("c"), at: 0)',
      ),
      'menu(c, a(b))',
    ],
    [
      'names an item after its submenu',
      swiftBody(
        'let i = NSMenuItem()\ni.submenu = NSMenu(title: "File")\ni.submenu?.addItem(I("a"))\nm.addItem(i)',
      ),
      'File(a)',
    ],
    [
      'follows a function that fills a menu',
      `${swiftBody('fill(m)')}\nfunc fill(_ target: NSMenu) { target.addItem(I("a")) }`,
      'menu(a)',
    ],
    [
      'follows an inout list',
      'func fill(_ all: inout [I]) { all.append(I("a")) }\nfunc menu() -> [I] {\nvar all = [I]()\nfill(&all)\nreturn all\n}',
      'menu(a)',
    ],
    [
      'copies a struct',
      'struct I { var title: String }\nfunc menu() -> [I] {\nlet a = I(title: "a")\nvar b = a\nb.title = "b"\nreturn [a, b]\n}',
      'menu(a, b)',
    ],
    [
      'runs the initialiser and the update of a subclass',
      `class Sync: NSMenu {
        let late = NSMenu()
        init() { super.init(title: "")
          buildItems { I(title: "a", target: self).submenu(late) } }
        override func update() { late.removeAllItems()
          late.addItem(I("b")) }
      }
      let menu = [I("S").submenu(Sync()), I("z")]`,
      'menu(S(a(b)), z)',
    ],
    [
      'calls the delegate in an extension',
      'class S: NSMenu { init() { super.init(title: "a") } }\nextension S { func menuWillOpen(_ m: NSMenu) { m.addItem(I("b")) } }\nlet menu = [S()]',
      'a(b)',
    ],
    [
      'follows a modifier that the sources declare',
      'extension I { func submenu(_ m: Menu) -> I { self.submenu = m\nreturn self } }\nlet menu = [I("a").submenu(Menu("") { I("b") })]',
      'a(b)',
    ],
    [
      'goes through loops, cases and switches',
      `enum E: CaseIterable { case x, y
        var title: String { switch self { case .x: return "X"\ndefault: return "Y" } } }
      ${swiftBody('for n in 1...3 where n != 2 { m.addItem(I("\\(n)")) }\nE.allCases.forEach { m.addItem(I($0.title)) }')}`,
      'menu(1, 3, X, Y)',
    ],
    [
      'reads SwiftUI commands',
      `struct More: View { var body: some View { Button { Task { Log("x") } } label: { Text("b") } } }
      let menu = Group { CommandMenu("A") { Button("a") { Alert("no") }.keyboardShortcut("k")
        Section { More() } } }`,
      'A(a, b)',
    ],
    [
      'takes the default text of a localised string',
      'let menu = [I(NSLocalizedString("k", value: "a"))]',
      'menu(a)',
    ],
  ]) {
    it(behaviour, () => expect(outline(code)).to.equal(expected));
  }
});

describe('catalog: menus that JavaScript code builds', () => {
  for (const [behaviour, files, expected] of [
    [
      'pushes to a new Array',
      script(
        "function menu() { const all = new Array<I>(); all.push({ label: 'a' }, { type: 'separator' }, { id: 'x', role: 'quit' }); return all }",
      ),
      'menu(a, quit)',
    ],
    [
      'calls a function that is exported by its name',
      {
        'menu.ts': "import file from './file'; const menu = [file()]",
        'file.ts': "const f = () => ({ label: 'a' }); export default f",
      },
      'menu(a)',
    ],
    [
      'sees an edit through another name',
      scriptBody("const [first] = m; first.submenu = []; const sub = m[0].submenu; sub.push('b')"),
      'a(b)',
    ],
    [
      'sees an edit through another name at the top level',
      script(
        "const menu = [{ label: 'a', submenu: [] }]; const sub = menu[0].submenu; sub.push('b'); add(menu); function add(m) { m[0].submenu.push('c') }",
      ),
      'a(b, c)',
    ],
    [
      'calls local functions',
      scriptBody("const add = (label) => m.push({ label }); add('b'); more(); function more() { add('c') }"),
      'menu(a, b, c)',
    ],
    [
      'counts, skips and stops',
      scriptBody(
        'for (let i = 1; i <= 9; i++) { if (i === 2) continue; if (i === 4) break; m.push(`${i}`) }',
      ),
      'menu(a, 1, 3)',
    ],
    [
      'falls through a switch',
      scriptBody(
        "switch (1) { case 0: m.push('x'); case 1: m.push('b'); case 2: m.push('c'); break; default: m.push('y') }",
      ),
      'menu(a, b, c)',
    ],
    [
      'keeps the variables of a block inside it',
      scriptBody("{ const m = []; m.push('x') } m.splice(0, 0, 'b')"),
      'menu(b, a)',
    ],
    [
      'maps and filters, also in a function that calls itself',
      script(
        "const item = (n) => ({ label: n.id, submenu: (n.kids ?? []).map(item) }); const menu = [{ id: 'a', on: 1, kids: [{ id: 'b' }] }, { id: 'x' }].filter((n) => n.on).map(item)",
      ),
      'a(b)',
    ],
    [
      "reads Electron's classes",
      script("const menu = new Menu(); menu.append(new MenuItem({ label: t('k', 'a') }))"),
      'menu(a)',
    ],
    [
      'calls the methods of an instance',
      script(
        "class B { build() { return [this.file()] } file() { return 'a' } } const menu = new B(win).build()",
      ),
      'menu(a)',
    ],
    [
      'says nothing of tests that no item depends on',
      scriptBody('let n = 0; if (user.isAdmin) n = 1; console.log(m)'),
      'menu(a)',
    ],
  ]) {
    it(behaviour, () => expect(outline(files)).to.equal(expected));
  }
});

describe('catalog: the action of an item', () => {
  it('is shown as the call that makes it', () => {
    const code =
      "const emit = (name) => () => send(name); const menu = [{ label: 'a', click: emit('save') }]";
    expect(read(script(code)).items[0].code).to.deep.equal({ click: "emit('save')" });
  });
});

describe('catalog: code that may hide items', () => {
  for (const [behaviour, files, expected] of [
    ['a menu that is passed to unknown code', scriptBody('plugins.extend(m)'), 'menu(a)'],
    ['an item that is passed to unknown code', scriptBody("register({ label: 'b' })"), 'menu(a)'],
    [
      'an item that is added to an unknown list',
      scriptBody("m.find(isHelp).submenu.push({ label: 'b' })"),
      'menu(a)',
    ],
    [
      'an unknown call around items',
      script("const menu = [appMenu([{ label: 'a' }])]"),
      "appMenu([{ label: 'a' }])(a)",
    ],
    [
      'an unknown method of a list',
      script("const all = [{ label: 'a' }]; const menu = all.toSorted()"),
      'all.toSorted()(a)',
    ],
    [
      'a map over unknown elements',
      script("const menu = users.map(() => ({ label: 'a' }))"),
      'menu(a if each(users))',
    ],
    [
      'an imported test',
      script("import { isMac } from 'os'; const menu = [isMac && 'a']"),
      'menu(a if isMac)',
    ],
    [
      'a pattern',
      'let menu = Menu("T") { if case .on = App.mode { Row("a") } }',
      'menu(a if case .on = App.mode)',
    ],
    [
      'a method of a subclass that nothing calls',
      'class S: NSMenu { func load() { addItem(x)\n}\ninit() { super.init(title: "a") } }\nlet menu = [S()]',
      'a(addItem(x))',
    ],
    [
      'an edit that may follow an assignment',
      'func load() { m.addItem(x) }\nvar m: NSMenu\nfunc menu() -> NSMenu { m = NSMenu { I("a") }\nreturn m }',
      'menu(a, m.addItem(x))',
    ],
    [
      'an inherited method that is called without `self`',
      'class S: NSMenu { init() { super.init(title: "a"); addStandardItems() } }; let menu = [S()]',
      'menu(a)',
    ],
    ...['self', 'super'].map((receiver) => [
      `an inherited method that another calls on \`${receiver}\``,
      `class S: NSMenu { func fill() { ${receiver}.addStandardItems() }\ninit() { super.init(title: "a"); fill() } }\nlet menu = [S()]`,
      'menu(a)',
    ]),
    [
      'an override that calls the inherited method',
      'class S: NSMenu { override func fill() { super.fill() }\ninit() { super.init(title: "a"); fill() } }\nlet menu = [S()]',
      'menu(a)',
    ],
    [
      'the initialiser of an unknown superclass',
      'class S: BaseMenu { init() { super.init(title: "a"); addItem(I("b")) } }; let menu = [S()]',
      'a(b)',
    ],
    [
      'an unknown method that is called at the top level',
      'let menu = NSMenu(); menu.addItem(I("a")); menu.addStandardItems()',
      'menu(a)',
    ],
    [
      'an inherited method of an object that holds the menu',
      script(
        "class A extends B { menu() { this.list = [{ label: 'a' }]; super.extend(); return this.list } }",
      ),
      'A.menu(a)',
    ],
    ['a submenu of an unknown class', 'let menu = [I("a").submenu(Sync())]', 'a(Sync())'],
  ]) {
    it(`warns of ${behaviour}`, () => {
      const result = read(files);
      expect(result.outline).to.equal(expected);
      expect(result.problems.join()).to.match(/^menu\.\w+:1 catalog-unresolved$/i);
    });
  }
});

describe('catalog: roots inside code', () => {
  const files = {
    'main.ts': `function setUp() {
      const template = [{ label: 'a' }, { label: 'b' }];
      template.push({ label: 'c' });
      Menu.setApplicationMenu(Menu.buildFromTemplate(template));
    }
    app.on('ready', () => { const name = 'x'; wait().then(() => tray.show([{ label: name }])) });`,
    'a/index.ts': "export default ['a']",
    'b/index.ts': "export default ['b']",
  };

  for (const [root, expected] of [
    ['template', 'setUp.template(a, b, c)'],
    ['setUp', 'setUp(a, b, c)'],
    ['Menu.buildFromTemplate', 'setUp.Menu.buildFromTemplate(a, b, c)'],
    ['tray.show', 'tray.show(x)'],
    ['b/index.ts:default', 'default(b)'],
  ]) {
    it(`finds ${root}`, () => expect(outline(files, { root })).to.equal(expected));
  }

  it('takes a Swift method for the property that it fills', () => {
    const code = 'class A { let bar = NSMenu()\nfunc setUp() { bar.addItem(I("a")) } }';
    expect(outline(code, { root: 'setUp' })).to.equal('A.setUp(a)');
  });

  it('lists the candidates with the most items first', () => {
    expect(read(files).messages[0]).to.contain(
      'Candidates: setUp (main.ts:1), setUp.template (main.ts:2), default',
    );
  });
});
