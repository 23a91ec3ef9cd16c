import assert from 'node:assert/strict';
import { apiPages } from '../../support/api-pages.js';

const dotnet = 'https://learn.microsoft.com/dotnet/api/system';
const doc = (text) => `\n/// <summary>${text}</summary>\n`;
const see = (...crefs) => doc(crefs.map((cref) => `<see cref="${cref}"/>`).join(' '));
const symbolPages = (paths) => paths.filter((path) => !path.endsWith('index.md'));
const withoutTrail = (links) => links.filter((link) => !link.endsWith('index.md'));

describe('the namespaces of C#', () => {
  it('reads block, nested and file-scoped namespaces', async () => {
    const { paths, pages } = await apiPages({
      'A.cs': `namespace A { namespace B.C {${doc('.')}public class One {} }${doc('.')}public class Two {} }
        ${doc('.')}public class Three {}`,
      'D.cs': `namespace D;${doc('.')}public class Four {}${doc('.')}file class Five {}`,
    });
    assert.deepEqual(symbolPages(paths), ['A/B/C/One.md', 'A/Two.md', 'D/Four.md', 'global/Three.md']);
    assert.match(pages['A/B/C/One.md'], /^using A\.B\.C;$/m);
  });

  it('follows plain, static, aliased and global usings, and sees outer namespaces', async () => {
    const types = (name) =>
      `namespace ${name};${doc('.')}public class Key {${doc('.')}public static int Size; }`;
    const { links } = await apiPages({
      'X.cs': types('X'),
      'Y.cs': types('Y'),
      'Usings.cs': 'global using Y;\nglobal using System.Text;',
      'Door.cs': `using Pin = X.Key;\nusing static X.Key;\nnamespace Z;
        ${see('Key', 'Pin', 'Size', 'StringBuilder', 'Task{T}')}public class Door {}`,
      'Gate.cs': `namespace X.Inner;${see('global::Y.Key')}public class Gate {}`,
    });
    assert.deepEqual(withoutTrail(links('Z/Door.md')), [
      'Key → ../Y/Key.md',
      'Pin → ../X/Key.md',
      'Size → ../X/Key.md#size',
      `StringBuilder → ${dotnet}.text.stringbuilder`,
      `Task<T> → ${dotnet}.threading.tasks.task-1`,
    ]);
    assert.deepEqual(withoutTrail(links('X/Inner/Gate.md')), ['global::Y.Key → ../../Y/Key.md']);
  });

  const oven = {
    'Oven.cs': `namespace K {${doc('Bakes.')}public partial class Oven {${doc('Heats.')}public void Heat() {} } }`,
    'Oven.Async.cs': `namespace K { public partial class Oven {${see('Heat')}public void HeatAsync() {} } }`,
  };

  it('makes one page of a partial class', async () => {
    const { paths, links } = await apiPages(oven);
    assert.deepEqual(symbolPages(paths), ['K/Oven.md']);
    assert.ok(links('K/Oven.md').includes('Heat → #heat'));
  });

  it('links between the parts of a partial class with file pages', async () => {
    const { links } = await apiPages(oven, { pages: 'files' });
    assert.ok(links('Oven.Async.md').includes('Heat → Oven.md#ovenheat'));
  });

  it('lists extension methods on the type that they extend', async () => {
    const { links } = await apiPages({
      ...oven,
      'More.cs': `namespace K; public static class More {${doc('.')}public static void Clean(this Oven oven) {} }`,
    });
    assert.ok(links('K/Oven.md').includes('More.Clean → More.md#clean'));
  });

  it('keeps apart the types of one name that differ in their type parameters', async () => {
    const { paths, links } = await apiPages({
      'Box.cs': `namespace A;${doc('Plain.')}public class Box {}${doc('Of one.')}public class Box<T> : Box {}`,
      'BoxOfTwo.cs': `namespace A;${doc('Of two.')}public class Box<T, U> : Box<T> {}`,
      'Shelf.cs': `namespace A;${see('Box', 'Box{T}', 'T:A.Box`2')}public class Shelf {}`,
    });
    const targets = (page) => withoutTrail(links(page)).map((link) => link.replace(/.* → /, ''));
    assert.deepEqual(symbolPages(paths), ['A/Box-1.md', 'A/Box-2.md', 'A/Box.md', 'A/Shelf.md']);
    assert.deepEqual(targets('A/Shelf.md'), ['Box.md', 'Box-1.md', 'Box-2.md']);
    assert.deepEqual([...new Set(targets('A/Box-2.md'))], ['Box-1.md', 'Box.md']);
  });

  it('links to the overload that a cref names, and shows the twins of an #if once', async () => {
    const { links, pages } = await apiPages({
      'Bin.cs': `${see('Get(System.Int32)', 'Get{T}(int)')}public class Bin {
        ${doc('Plain.')}public object Get(int id) {}
        #if FAST
        ${doc('Typed.')}public T Get<T>(int id) {}
        #else
        ${doc('Typed.')}public T Get<T>(int id) {}
        #endif
      }`,
    });
    assert.deepEqual(links('Bin.md').slice(-2), [
      'Get(System.Int32) → #get--int',
      'Get<T>(int) → #get--int-1',
    ]);
    assert.equal(pages['Bin.md'].match(/Get<T>\(int id\)/g).length, 1);
  });

  it('shows no label for an example or a value that has no text', async () => {
    const comment = '/// <example><code source="Demo.cs" /></example><value></value>';
    const { pages } = await apiPages({ 'Bin.cs': `${doc('A bin.')}${comment}\npublic class Bin {}` });
    assert.doesNotMatch(pages['Bin.md'], /Example|Value/);
  });

  it('leaves out tests and programs, and takes the title from the library', async () => {
    const type = (name) => `namespace Shop;${doc('.')}public class ${name} {}`;
    const { paths, pages } = await apiPages({
      'Shop/Shop.csproj': '<Project><PackageId>Corner.Shop</PackageId></Project>',
      'Shop/Build/Cart.cs': type('Cart'),
      'Shop.UnitTests/CartTests.cs': type('CartTests'),
      'Runner/Runner.csproj': '<Project><OutputType>Exe</OutputType></Project>',
      'Runner/Program.cs': type('Program'),
    });
    assert.deepEqual(symbolPages(paths), ['Shop/Cart.md']);
    assert.match(pages['index.md'], /^# Corner\.Shop$/m);
  });
});
