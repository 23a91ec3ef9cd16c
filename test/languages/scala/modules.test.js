import assert from 'node:assert/strict';
import { apiPages } from '../../support/api-pages.js';

describe('the packages of Scala', () => {
  it('reads chained packages, packages with bodies and package objects, less what is private to one', async () => {
    const { paths, pages } = await apiPages({
      'A.scala': 'package a\npackage b\n/** One. */\nclass One\n/** Own. */\nprivate[b] class Own',
      'B.scala': 'package c {\n  /** Two. */\n  class Two\n}\npackage d {\n  /** Three. */\n  class Three\n}',
      'package.scala':
        'package a\n/** About b. */\npackage object b {\n  /** Runs. */\n  def run(): Unit = ()\n}',
    });
    const symbols = paths.filter((path) => !path.endsWith('index.md'));
    assert.deepEqual(symbols, ['a/b/One.md', 'a/b/run.md', 'c/Two.md', 'd/Three.md']);
    assert.match(pages['a/b/index.md'], /About b\./);
  });

  it('follows renamed, hidden, wildcard and relative imports', async () => {
    const { links } = await apiPages({
      'X.scala': 'package a.x\n/** A key. */\nclass Key\n/** A lock. */\nclass Lock',
      'Y.scala': 'package a.y\n/** A key. */\nclass Key\n/** A lock. */\nclass Lock',
      'Door.scala': `package a\nimport a.x.{\n  Key => Pin,\n  _\n}\nimport y.*\n/** [[Pin]] [[Lock]] [[Key]] */\nclass Door`,
    });
    assert.deepEqual(links('a/Door.md').slice(-3), ['Pin → x/Key.md', 'Lock → x/Lock.md', 'Key → y/Key.md']);
  });

  it('lists extension methods on their receiver, from a block and from one line', async () => {
    const { links } = await apiPages({
      'Box.scala': `package a
class Box[T]
extension [T](box: Box[T])
  def open: T = ???
extension (box: Box[Int]) def shut: Int = 1
def pack(): Int = 1`,
    });
    assert.deepEqual(links('a/Box.md'), ['a → index.md', 'open → open.md', 'shut → shut.md']);
  });

  it('shows a companion on the page of its class, and lets no subclass inherit from it', async () => {
    const { pages } = await apiPages({
      'Box.scala': `package a
/** A box. */
trait Box {
  /** Opens. */
  def open(): Unit
}
object Box {
  /** Makes one. */
  def empty(): Box = ???
}
/** A crate. */
class Crate extends Box`,
    });
    assert.match(pages['a/Box.md'], /Makes one\./);
    assert.deepEqual(pages['a/Crate.md'].match(/#(?:open|empty)/g), ['#open']);
  });
});
