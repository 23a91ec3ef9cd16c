import assert from 'node:assert/strict';
import { apiPages } from '../../support/api-pages.js';

describe('the packages of Kotlin', () => {
  const tap = {
    'commonMain/kotlin/Tap.kt':
      'package water\n/** Gives water. */\nexpect class Tap { /** Opens. */ fun open() }',
    'jvmMain/kotlin/Tap.kt':
      'package water\nactual class Tap {\nactual fun open() {}\n/** Drips. */ fun drip() {}\n}',
    'commonMain/kotlin/Bath.kt': 'package water\n/** Filled from a [Tap]. */\nclass Bath',
    'jvmTest/kotlin/TapTest.kt': 'package water\n/** A test. */\nclass TapTest',
  };

  it('describes a package by the comment at the top of a file, unless that is a licence', async () => {
    const { pages } = await apiPages({
      'Tap.kt': '/** Plumbing. */\n@file:JvmName("Taps")\npackage water\nclass Tap',
      'Bath.kt': '/** Copyright 2020. All rights reserved. */\npackage water\nclass Bath',
    });
    assert.match(pages['water/index.md'] ?? pages['index.md'], /Plumbing\./);
    assert.doesNotMatch(Object.values(pages).join(''), /Copyright/);
  });

  it('makes one type of expect and actual, and leaves out the source sets of tests', async () => {
    const { paths, pages } = await apiPages(tap);
    assert.deepEqual(paths, ['index.md', 'water/Bath.md', 'water/Tap.md', 'water/index.md']);
    assert.deepEqual(pages['water/Tap.md'].match(/^import .*|fun \w+/gm), [
      'import water.Tap',
      'fun open',
      'fun drip',
    ]);
  });

  it('lists the relatives once where the actual declaration is an alias', async () => {
    const { pages } = await apiPages({
      'commonMain/kotlin/Leak.kt': 'package a\nexpect class Leak : Exception',
      'androidMain/kotlin/Leak.kt': 'package a\nactual typealias Leak = java.io.IOException',
    });
    assert.equal(pages['a/Leak.md'].match(/Inherits from/g).length, 1);
  });

  it('links to the expect declaration with file pages', async () => {
    const { links } = await apiPages(tap, { pages: 'files' });
    assert.ok(links('commonMain/kotlin/Bath.md').some((link) => link.startsWith('Tap → Tap.md#')));
  });

  it('lists extensions on their receiver, and shows a companion with its class', async () => {
    const { links, pages } = await apiPages({
      'Box.kt':
        'package a\n/** A box. */\nclass Box<T> {\ncompanion object {\n/** Makes one. */\nfun of() {}\n}\n}',
      'More.kt': `package b
        import a.Box as Crate
        /** Opens. */
        fun <T : Comparable<T>> Crate<T>?.open(x: a.Box<T>) {}
        /** Size. */
        val Crate<*>.size: Int get() = 0
        /** Packs. */
        fun pack(box: a.Box<Int>) {}`,
    });
    assert.deepEqual(
      links('a/Box.md').filter((link) => link.includes('/b/')),
      ['open → ../b/open.md', 'size → ../b/index.md#size'],
    );
    assert.match(pages['a/Box.md'], /## Companion object[^]*Makes one\./);
  });

  it('shows nothing internal or private, though a public name is the same', async () => {
    const { paths, pages } = await apiPages({
      'A.kt': 'package a\n/** Own. */\nprivate fun pour() {}\n/** Inner. */\ninternal class Pipe',
      'B.kt': 'package a\n/** Pours. */\nfun pour(litres: Int) {}',
    });
    assert.deepEqual(paths, ['a/index.md', 'a/pour.md', 'index.md']);
    assert.doesNotMatch(pages['a/pour.md'], /Own/);
  });

  it("takes String for Kotlin's, and the name of a parameter for no link", async () => {
    const { links } = await apiPages({
      'Bath.kt':
        'package a\nclass Bath {\n/** [level] [String] [Thread] */\nfun pour(level: Int) {}\nfun level() {}\n}',
    });
    assert.deepEqual(
      links('a/Bath.md').filter((link) => /^(?:level|String|Thread) /.test(link)),
      [
        'String → https://kotlinlang.org/api/core/kotlin-stdlib/kotlin/-string/',
        'Thread → https://docs.oracle.com/en/java/javase/25/docs/api/java.base/java/lang/Thread.html',
      ],
    );
  });

  it('lists on a type no internal extension, though a public one of another type has its name', async () => {
    const { pages } = await apiPages({
      'A.kt':
        'package a\nclass Box\nclass Bag\nfun Bag.open() {}\nfun Int.open() {}\ninternal fun Box.open() {}',
    });
    assert.doesNotMatch(pages['a/Box.md'], /open/);
    assert.deepEqual(pages['a/open.md'].match(/open--\w+/g), ['open--bag', 'open--int']);
  });

  it('leaves out the packages that the build suppresses in Dokka', async () => {
    const { paths } = await apiPages({
      '../build.gradle.kts': String.raw`perPackageOption { matchingRegex.set(".*\\.internal.*"); suppress.set(true) }`,
      'A.kt': 'package a\nclass Box',
      'B.kt': 'package a.internal.io\nclass Lid',
    });
    assert.deepEqual(paths, ['a/Box.md', 'a/index.md', 'index.md']);
  });

  it('takes a link to a fragment for one to the declaration of that name', async () => {
    const { links } = await apiPages({
      'A.kt': 'package a\n/** [`Lid`](#Lid) [`x`](#x) */\nclass Box\nclass Lid',
    });
    assert.deepEqual(links('a/Box.md'), ['a → index.md', 'Lid → Lid.md']);
  });

  it("takes the title from Gradle's settings", async () => {
    const { pages } = await apiPages({
      ...tap,
      '../settings.gradle.kts': 'rootProject.name = "water-parent"',
    });
    assert.match(pages['index.md'], /^# water$/m);
  });
});
