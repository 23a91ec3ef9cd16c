// A small project that reaches every built-in template, and every field of their data.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { folder, read, tree } from '../support/files.js';

export const fixtures = fileURLToPath(new URL('fixtures', import.meta.url));

/** A stored list of what version 0.1.0 had. */
export const released = (name) => JSON.parse(read(fixtures, `${name}.json`));

/** A new folder with the project, and some further files. */
export const shop = (more) => folder({ ...tree(join(fixtures, 'shop')), ...more });

/** Options under which the project has every kind of page. Only `single.ejs` needs `singleFile` as well. */
export const everyPage = {
  out: 'out',
  cache: false,
  format: ['md', 'html'],
  readme: 'README.md',
  logo: 'shot.svg',
  css: 'shop.css',
  sourceLink: 'https://example.org/{path}#L{line}',
  issueLink: 'https://example.org/issues/{issue}',
  catalogs: [{ sources: ['menu.js'], root: 'menu', allFlags: true, define: ['TEAM'] }],
  reports: [
    { template: 'bugfixes', out: 'fixes.md' },
    { template: 'deprecations', out: 'deprecated.html' },
  ],
};

/** The templates in a folder, by names such as `md/page`. */
export function templatesIn(top) {
  const files = readdirSync(top, { recursive: true }).filter((file) => file.endsWith('.ejs'));
  return files.map((file) => file.replaceAll('\\', '/').replace(/\.ejs$/, '')).sort();
}
