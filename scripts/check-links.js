// Checks a built site: every link, image, script, sidebar entry and search result must lead to a file and an anchor.
// Usage: node scripts/check-links.js FOLDER...
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import { runInNewContext } from 'node:vm';
import { fileURLToPath } from 'node:url';
import { parseHTML } from 'linkedom';

/** The paths of all files below a folder. */
export function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'));
}

/** Checks a site of docspout's own, with its sidebar and its search. The result is that of `findDeadLinks`. */
export function checkLinks(folder) {
  const linksIn = (from, urlsOf) => {
    const currentScript = {};
    runInNewContext(readFileSync(join(folder, from), 'utf8'), { document: { currentScript } });
    return currentScript.data.flatMap(urlsOf).map((url) => ({ from, beside: '', url }));
  };
  const leaves = ([, target]) => (Array.isArray(target) ? target.flatMap(leaves) : target);
  const results = ([, url, rows]) => rows.map(([, , anchor]) => `${url}#${anchor}`);
  const dataLinks = [
    ...linksIn('assets/navigation.js', leaves),
    ...linksIn('assets/search-data.js', results),
  ];
  // Under a prefix, a link that climbs out of the site or starts at the server's root leads to no file.
  return findDeadLinks(folder, { prefix: '/prefix/', furtherLinks: dataLinks });
}

/**
 * How many links stay on a site's host, and a line for each that is dead and for each anchor that is doubled.
 * `partOf` gives the part of a page's HTML to look at.
 */
export function findDeadLinks(folder, { prefix = '/', furtherLinks = [], partOf = (html) => html }) {
  const paths = filesIn(folder);
  const anchors = new Map(paths.map((path) => [path, new Set([''])]));
  const links = [...furtherLinks];
  const problems = [];

  for (const path of paths.filter((each) => each.endsWith('.html'))) {
    const { document } = parseHTML(partOf(readFileSync(join(folder, path), 'utf8')));
    for (const element of document.querySelectorAll('[id], [href], [src]')) {
      const [id, url] = [element.id, element.getAttribute('href') ?? element.getAttribute('src')];
      if (id && anchors.get(path).has(id)) problems.push(`${path}: two anchors "${id}"`);
      anchors.get(path).add(id);
      if (url !== null) links.push({ from: path, beside: path, url });
    }
  }

  let count = 0;
  for (const { from, beside, url } of links) {
    if (/^(?:[a-z]+:|\/\/)/i.test(url)) continue;
    count++;
    const page = `https://site.invalid${prefix}${beside.split('/').map(encodeURIComponent).join('/')}`;
    const { pathname, hash } = new URL(url, page);
    const path = decodeURIComponent(pathname.slice(prefix.length));
    // A server answers for a folder with its index. A site under a prefix must work from `file://` too.
    const target = prefix === '/' && !anchors.has(path) ? posix.join(path, 'index.html') : path;
    const isAlive =
      pathname.startsWith(prefix) && anchors.get(target)?.has(decodeURIComponent(hash.slice(1)));
    if (!isAlive) problems.push(`${from}: ${url}`);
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
