import assert from 'node:assert/strict';
import { apiPages } from '../../support/api-pages.js';
import { document, rendered } from '../../support/docs.js';

const jdk = 'https://docs.oracle.com/en/java/javase/25/docs/api/java.base/java';
const type = (inPackage, name) => `package ${inPackage};\n/** A type. */\npublic class ${name} {}`;

describe('the packages of Java', () => {
  it('gives a package a page with its package-info, and each public type one with its import', async () => {
    const { paths, pages } = await apiPages({
      'shop/cart/package-info.java': '/** Carts. */\n@Marked({1})\npackage shop.cart;',
      'shop/cart/Cart.java': '/** A note. */\npackage shop.cart;\npublic class Cart { public enum State {} }',
      'shop/Secret.java': '/** A note. */\npackage shop;\n/** Hidden. */\nclass Secret {}',
    });
    assert.deepEqual(paths, [
      'index.md',
      'shop/cart/Cart.State.md',
      'shop/cart/Cart.md',
      'shop/cart/index.md',
    ]);
    assert.match(pages['shop/cart/index.md'], /Carts\./);
    assert.doesNotMatch(pages['shop/cart/index.md'], /A note/);
    assert.match(pages['shop/cart/Cart.md'], /^import shop\.cart\.Cart;$/m);
  });

  for (const layout of ['api', 'files']) {
    it(`looks names up in imports, the package, wildcards and java.lang, with ${layout} pages`, async () => {
      const { links } = await apiPages(
        {
          'a/Key.java': type('a', 'Key'),
          'a/List.java': type('a', 'List'),
          'a/String.java': type('a', 'String'),
          'b/Key.java': type('b', 'Key'),
          'b/Tone.java': 'package b; /** A tone. */ public class Tone { /** Low. */ public static int LOW; }',
          'c/Song.java': `package c;
            import b.Key;
            import java.util.*;
            import static b.Tone.LOW;
            /** {@link Key} {@link List} {@link String} {@link LOW} {@link java.util.Map.Entry} */
            public class Song {}`,
        },
        { pages: layout },
      );
      const found = links('c/Song.md').filter((link) => !link.endsWith('index.md'));
      assert.deepEqual(
        found.map((link) => link.replace(/#.*/, '')),
        [
          'Key → ../b/Key.md',
          `List → ${jdk}/util/List.html`,
          `String → ${jdk}/lang/String.html`,
          'LOW → ../b/Tone.md',
          `java.util.Map.Entry → ${jdk}/util/Map.Entry.html`,
        ],
      );
    });
  }

  it('does not link an imported type of another library to one of the project', async () => {
    const { links } = await apiPages({
      'a/Key.java': type('a', 'Key'),
      'b/Door.java': 'package b; import other.Key; /** A {@link Key}. */ public class Door {}',
    });
    assert.deepEqual(
      links('b/Door.md').filter((link) => link.startsWith('Key')),
      [],
    );
  });

  it('leaves out tests, samples and benchmarks, but not packages of those names', async () => {
    const { paths } = await apiPages({
      '../pom.xml': '<project/>',
      'main/java/com/example/test/Kept.java': type('com.example.test', 'Kept'),
      'test/java/a/KeptTest.java': type('a', 'KeptTest'),
      '../core/src/jmh/java/a/Speed.java': type('a', 'Speed'),
      '../shop-samples/src/main/java/a/Demo.java': type('a', 'Demo'),
      '../old/src/build/Tool.java': type('build', 'Tool'),
    });
    const types = paths.filter((path) => !path.endsWith('index.md'));
    assert.deepEqual(types, ['build/Tool.md', 'com/example/test/Kept.md']);
  });

  it('leaves out a Maven module whose Javadoc is skipped, and takes the title from the POM', async () => {
    const plugin =
      '<artifactId>maven-javadoc-plugin</artifactId><configuration><skip>${own}</skip></configuration>';
    const { paths, pages } = await apiPages({
      '../pom.xml': `<parent><name>X</name></parent><name>Shop Parent</name><build><plugin>${plugin}</plugin></build>`,
      '../core/pom.xml': '<project/>',
      '../core/src/main/java/a/Cart.java': type('a', 'Cart'),
      '../metrics/pom.xml': '<properties><own>true</own></properties>',
      '../metrics/src/main/java/a/Timer.java': type('a', 'Timer'),
    });
    assert.deepEqual(paths, ['a/Cart.md', 'a/index.md', 'index.md']);
    assert.match(pages['index.md'], /^# Shop$/m);
  });

  it('shows the comment of module-info with the outermost package that it exports', async () => {
    const { paths, pages } = await apiPages({
      'module-info.java': '/** Sells things. */\nmodule store { exports shop.cart; exports shop; }',
      'shop/Till.java': type('shop', 'Till'),
      'shop/cart/Cart.java': type('shop.cart', 'Cart'),
    });
    assert.match(pages['shop/index.md'], /Sells things\./);
    assert.doesNotMatch(pages['shop/cart/index.md'], /Sells things/);
    assert.ok(!paths.includes('global/index.md'));
  });

  it('shows only what module-info exports to all, and what that inherits from the rest', async () => {
    const { paths, pages } = await apiPages({
      'main/java9/module-info.java': 'module shop { exports a; exports b to friend; }',
      'main/java/a/Cart.java': 'package a; /** A cart. */ public class Cart extends b.Base {}',
      'main/java/b/Base.java': 'package b; public class Base { /** Rolls. */ public void roll() {} }',
    });
    assert.deepEqual(paths, ['a/Cart.md', 'a/index.md', 'index.md']);
    assert.match(pages['a/Cart.md'], /Rolls\./);
  });

  it('shows the public members of a package-private parent, and no others', async () => {
    const { pages } = await apiPages({
      'a/Cart.java': 'package a; /** A cart. */ public class Cart extends Base {}',
      'a/Base.java':
        'package a; class Base { /** Rolls. */ public void roll() {} /** Oils. */ void oil() {} }',
    });
    assert.match(pages['a/Cart.md'], /Rolls\./);
    assert.doesNotMatch(pages['a/Cart.md'], /Oils/);
  });

  it('takes the folder for the package of a stored model that names none', async () => {
    const { pages } = await document({ 'main/java/a/b/Cart.java': type('a.b', 'Cart') }, { format: 'json' });
    const [[path, json]] = Object.entries(pages).filter(([name]) => name.includes('Cart'));
    const { namespace, ...model } = JSON.parse(json);
    const { paths } = await apiPages({ [`../models/${path}`]: JSON.stringify(model) }, { input: 'models' });
    assert.deepEqual(paths, ['a/b/Cart.md', 'a/b/index.md', 'index.md']);
  });
});

describe('the overloads of Java', () => {
  for (const layout of ['api', 'files']) {
    it(`lends no comment to a neighbour, with ${layout} pages`, async () => {
      const safe = `public class Safe {
        /** Never throws. */ public void open(int code) {}
        public void open(String word) {}
        void open(long testOnly) {}
      }`;
      const { pages } = await document({ 'Safe.java': safe }, { pages: layout });
      assert.doesNotMatch(pages['Safe.md'], /testOnly|String word[^]*Never throws/);
    });

    it(`inherits the comment of the overload with the same types, with ${layout} pages`, async () => {
      const { pages } = await document(
        {
          'Bin.java': `public interface Bin<E> {
            /** By position. */ void remove(int index);
            /** By value. */ void remove(E item);
          }`,
          'Tub.java': `/** A tub. */ public class Tub implements Bin<String> {
            /** {@inheritDoc} One. */ public void remove(String item) {}
            /** {@inheritDoc} Two. */ public void remove(long id) {}
            /** {@inheritDoc} Three. */ public void remove(int index) {}
          }`,
        },
        { pages: layout },
      );
      const texts = rendered(pages['Tub.md']).texts('p');
      assert.deepEqual(
        texts.filter((text) => /One|Two|Three/.test(text)),
        ['By value. One.', 'Two.', 'By position. Three.'],
      );
      assert.deepEqual(pages['Tub.md'].match(/(?<=Bin\.md#\w*remove--)\w+/g), ['e', 'int']);
    });
  }

  it('links to the overload or the constructor whose parameter types a reference names', async () => {
    const { links } = await apiPages({
      'Bin.java': `/** {@link #put(List, int...)} {@link #Bin(int)} @see #put(int) */
        public class Bin {
          /** Empty. */ public Bin() {}
          /** Sized. */ public Bin(int size) {}
          /** One. */ public void put(int item) {}
          /** Many. */ public void put(List<T> items, int... at) {}
        }`,
    });
    assert.deepEqual(links('Bin.md').slice(0, 2), [
      'put(List, int...) → #put--list-int',
      'Bin(int) → #bin--int',
    ]);
  });
});
