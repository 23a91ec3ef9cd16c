import { compile } from '@mdx-js/mdx';
import { parseHTML } from 'linkedom';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { join } from 'node:path';
import remarkGfm from 'remark-gfm';
import { build } from '../../src/index.ts';
import { folder, tree } from './files.js';

/** The docs in an output folder, without the manifest. */
export function pagesIn(...path) {
  const { '.docspout-manifest.json': manifest, ...pages } = tree(join(...path));
  return pages;
}

/** Builds `{ 'a.ts': text }` as the folder `src`. A path that starts with `../` is beside that folder. */
export async function document(sources, options = {}) {
  const root = folder(
    Object.fromEntries(Object.entries(sources).map(([path, text]) => [`src/${path}`, text])),
  );
  const result = await build({ root, out: 'out', cache: false, ...options });
  return { root, result, pages: pagesIn(root, 'out'), problems: result.diagnostics.map(brief) };
}

/** A diagnostic as "code path:line:column". */
export const brief = ({ code, path, line, column }) => `${code} ${path}:${line}:${column}`;

/** Markdown as GitHub renders it, with ways to look at the result. */
export function rendered(markdown) {
  const html = micromark(markdown, {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });
  const { body } = parseHTML(`<html><body>${html}</body></html>`).document;
  const all = (selector) => [...body.querySelectorAll(selector)];
  return {
    all,
    text: body.textContent,
    texts: (selector) => all(selector).map((node) => node.textContent.trim()),
    rows: all('tbody tr').map((row) => [...row.children].map((cell) => cell.textContent)),
    links: all('a[href]').map((link) => `${link.textContent} → ${link.getAttribute('href')}`),
  };
}

/** Rejects unless Markdown compiles as MDX with nothing in it taken for JavaScript or for a component. */
export function compileMdx(markdown) {
  const refuseCode = () => (tree) => {
    const visit = (node) => {
      if (/Expression|Esm/.test(node.type) || /^[A-Z]/.test(node.name ?? ''))
        throw new Error(`${node.type} in: ${markdown}`);
      node.children?.forEach(visit);
    };
    visit(tree);
  };
  return compile(markdown, { remarkPlugins: [remarkGfm, refuseCode] });
}
