// Checks a built site: every link, image, script, sidebar entry and search result must lead to a file and an anchor.
// Usage: node scripts/check-links.js FOLDER...
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { runInNewContext } from 'node:vm';
import { fileURLToPath } from 'node:url';
import { parseHTML } from 'linkedom';

/** Under a prefix, a link that climbs out of the site or starts at the server's root leads to no file. */
const base = 'https://site.invalid/prefix/';

/** How many links stay on a site's host, and a line for each that is dead and for each anchor that is doubled. */
export function checkLinks(folder) {
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'));
  const anchors = new Map(paths.map((path) => [path, new Set([''])]));
  const links = [];
  const problems = [];

  for (const path of paths.filter((each) => each.endsWith('.html'))) {
    const { document } = parseHTML(read(path));
    for (const element of document.querySelectorAll('[id], [href], [src]')) {
      const [id, url] = [element.id, element.getAttribute('href') ?? element.getAttribute('src')];
      if (id && anchors.get(path).has(id)) problems.push(`${path}: two anchors "${id}"`);
      anchors.get(path).add(id);
      if (url !== null) links.push({ from: path, beside: path, url });
    }
  }

  const addData = (from, urlsOf) => {
    const currentScript = {};
    runInNewContext(read(from), { document: { currentScript } });
    for (const url of currentScript.data.flatMap(urlsOf)) links.push({ from, beside: '', url });
  };
  const leaves = ([, target]) => (Array.isArray(target) ? target.flatMap(leaves) : target);
  addData('assets/navigation.js', leaves);
  addData('assets/search-data.js', ([, url, rows]) => rows.map(([, , anchor]) => `${url}#${anchor}`));

  let count = 0;
  for (const { from, beside, url } of links) {
    if (/^(?:[a-z]+:|\/\/)/i.test(url)) continue;
    count++;
    const { pathname, hash } = new URL(url, base + beside.split('/').map(encodeURIComponent).join('/'));
    const target = pathname.startsWith('/prefix/') && decodeURIComponent(pathname.slice('/prefix/'.length));
    if (!anchors.get(target)?.has(decodeURIComponent(hash.slice(1)))) problems.push(`${from}: ${url}`);
  }
  return { count, problems };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (process.argv.length < 3) {
    console.error('Usage: node scripts/check-links.js FOLDER...');
    process.exitCode = 2;
  }
  for (const folder of process.argv.slice(2)) {
    const { count, problems } = checkLinks(folder);
    console.log([...problems, `${folder}: ${count} links, ${problems.length} problems`].join('\n'));
    if (problems.length > 0) process.exitCode = 1;
  }
}
