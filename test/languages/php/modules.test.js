import assert from 'node:assert/strict';
import { apiPages } from '../../support/api-pages.js';

const php = (namespace, code) => `<?php\nnamespace ${namespace};\n${code}`;

describe('the namespaces of PHP', () => {
  it('gives each type and function a page with its use statement, less what is @internal', async () => {
    const { paths, pages } = await apiPages({
      'all.php': `<?php
        namespace Post\\Office { /** Mail. */ class Mail {} /** @internal */ class Sack {} }
        namespace Post { if (true) { /** Sends. */ function send() {} } }`,
    });
    const symbols = paths.filter((path) => !path.endsWith('index.md'));
    assert.deepEqual(
      symbols.map((path) => /^use .*/m.exec(pages[path])[0]),
      ['use Post\\Office\\Mail;', 'use function Post\\send;'],
    );
  });

  it('follows groups, aliases and functions, and names from the global namespace', async () => {
    const code =
      '/** A key. */ class Key {} /** An error. */ class Exception {} /** Turns. */ function turn() {}';
    const { links } = await apiPages({
      'a.php': php('A', code),
      'b.php': php('B', code),
      'Door.php': php(
        'A',
        `use B\\{Key as Pin, function turn};
        /** {@see Pin} {@see turn()} {@see \\B\\Key} {@see \\Other\\Key} {@see \\Exception} */ class Door {}`,
      ),
    });
    assert.deepEqual(
      links('A/Door.md').filter((link) => !link.endsWith('index.md')),
      [
        'Pin → ../B/Key.md',
        'turn() → ../B/turn.md',
        'Key → ../B/Key.md',
        'Exception → https://www.php.net/manual/en/class.exception.php',
      ],
    );
  });

  for (const [layout, page] of [
    ['api', 'Post/Mail.md'],
    ['files', 'Mail.md'],
  ]) {
    it(`gives a class the members of its traits, with ${layout} pages`, async () => {
      const { links, pages } = await apiPages(
        {
          'Mail.php': php('Post', '/** Mail. */ class Mail { use Stamps, Seals { seal as close; } }'),
          'Stamps.php': php('Post', '/** Stamps. */ trait Stamps { /** Stamps it. */ function stamp() {} }'),
          'Seals.php': php('Post', '/** @internal */ trait Seals { /** Seals it. */ function seal() {} }'),
        },
        { pages: layout },
      );
      assert.ok(links(page).some((link) => link.startsWith('stamp → Stamps.md#')));
      assert.match(pages[page], /Seals it\./);
    });
  }

  it('shows what composer.json loads, under its name', async () => {
    const { paths, pages } = await apiPages({
      '../composer.json': JSON.stringify({ name: 'post/mail', autoload: { 'psr-4': { 'Post\\': 'src/' } } }),
      'Test/Helper.php': php('Post\\Test', '/** Helps. */ class Helper {}'),
      '../utils/Release.php': php('Post', '/** Releases. */ class Release {}'),
    });
    assert.deepEqual(paths, ['Post/Test/Helper.md', 'Post/Test/index.md', 'index.md']);
    assert.match(pages['index.md'], /^# post\/mail$/m);
  });
});
