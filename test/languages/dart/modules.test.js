import { expect } from 'chai';
import { docsOf, kindsOf, symbolsOf } from '../../extract/grammars/reading.js';
import { document, rendered } from '../../support/docs.js';

const api = async (sources) => (await document(sources, { pages: 'api' })).pages;
const shop = (sources) => api({ '../pubspec.yaml': 'name: shop', ...sources });

describe('the modules of Dart', () => {
  it('are the libraries in lib, with what they export', async () => {
    const pages = await shop({
      '../lib/shop.dart': `export 'src/a.dart' show A; export 'package:shop/src/b.dart'
        hide Hidden;\nexport 'src/stub.dart' if (dart.library.io) 'src/io.dart';\nclass _Own {}`,
      '../lib/testing.dart': 'class Fake {}',
      '../lib/src/a.dart': 'class A {}\nclass Unshown {}',
      '../lib/src/b.dart': 'class B {}\nclass Hidden {}',
      '../lib/src/stub.dart': 'class Disk {}',
      '../lib/src/io.dart': 'class Disk {}',
      '../test/shop_test.dart': 'class Check {}',
    });
    expect(pages).to.have.keys('index.md', 'A.md', 'B.md', 'Disk.md', 'testing/index.md', 'testing/Fake.md');
    expect(pages['testing/Fake.md']).to.include("import 'package:shop/testing.dart';");
  });

  it('have a name that one export hides and another passes on', async () => {
    const pages = await shop({
      '../lib/shop.dart': "export 'src/a.dart' hide A;\nexport 'src/b.dart';",
      '../lib/src/a.dart': 'class A {}\nclass B {}',
      '../lib/src/b.dart': "export 'a.dart';",
    });
    expect(pages).to.have.keys('index.md', 'A.md', 'B.md');
  });

  it('take in their parts', async () => {
    const pages = await shop({
      '../lib/shop.dart': "library shop.main;\npart 'a.dart';\npart 'src/b.dart';",
      '../lib/a.dart': "part of 'shop.dart';\nclass A {}",
      '../lib/src/b.dart': 'part of shop.main;\nclass B {}',
    });
    expect(pages).to.have.keys('index.md', 'A.md', 'B.md');
  });

  it('are those of each published package in a repository of several', async () => {
    const pages = await api({
      '../pkgs/a/pubspec.yaml': 'name: a',
      '../pkgs/a/lib/a.dart':
        "import 'package:b/b.dart' as other;\n/// See [other.Cart.empty].\nclass Cart {}",
      '../pkgs/b/pubspec.yaml': 'name: b',
      '../pkgs/b/lib/b.dart': 'class Cart {\n  /// Empty.\n  Cart.empty();\n}',
      '../pkgs/c/pubspec.yaml': "name: c\npublish_to: 'none'",
      '../pkgs/c/lib/c.dart': 'class App {}',
    });
    expect(pages).to.have.keys('index.md', 'a/index.md', 'a/Cart.md', 'b/index.md', 'b/Cart.md');
    expect(rendered(pages['a/Cart.md']).links).to.include('other.Cart.empty → ../b/Cart.md#cartempty');
  });

  it("list a type's mixins and extensions on its page", async () => {
    const pages = await shop({
      '../lib/shop.dart': `class Cart with Wheels {}\nmixin Wheels { void roll() {} }
        extension Sums on Cart { int sum() => 1; }\nextension on Cart { void own() {} }`,
    });
    const { links, text } = rendered(pages['Cart.md']);
    expect(links).to.include.members(['Sums → Sums.md', 'roll → Wheels.md#roll']);
    expect(text).not.to.include('own');
  });

  it("link to the classes of Dart's own libraries", async () => {
    const pages = await shop({
      '../lib/shop.dart': "import 'dart:io';\n/// [Uri], [File], [Unknown].\nclass A {}",
    });
    expect(rendered(pages['A.md']).links).to.eql([
      'Uri → https://api.dart.dev/dart-core/Uri-class.html',
      'File → https://api.dart.dev/dart-io/File-class.html',
    ]);
  });
});

describe('Dart', () => {
  it('names a generic function after itself, and not after its return type', () => {
    const text = 'Future<T> run<T>(Future<T> Function(int) job) => job(1);\nextension type Id(int n) {}';
    expect(kindsOf('a.dart', text)).to.eql({ run: 'function', Id: 'class', 'Id.n': 'property' });
  });

  it('tells parents, mixins and the bounds of type parameters apart', () => {
    const { A, M } = symbolsOf(
      'a.dart',
      'class A<T extends Object?> extends B<T> with C, D implements E {}\nmixin M on B {}',
    );
    expect([A.extends, A.mixins, A.implements, M.extends]).to.eql([['B<T>'], ['C', 'D'], ['E'], ['B']]);
  });

  it('expands a macro whose template is in the file', () => {
    const text =
      '/// {@template cart}\n/// A cart.\n/// {@endtemplate}\nclass Cart {\n  /// {@macro cart}\n  Cart();\n}';
    expect(docsOf('a.dart', text)).to.eql({ Cart: 'A cart.', 'Cart.Cart': 'A cart.' });
  });

  it('reads a doc comment across a plain line, and above a deeply nested return type', () => {
    const text = '/// One.\n//\n/// Two.\nBox<void Function(void Function(int))> make() => Box();';
    expect(docsOf('a.dart', text)).to.eql({ make: 'One.\nTwo.' });
  });
});
