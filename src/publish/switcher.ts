/**
 * What a labelled site gets in addition: the script of its version switcher, and the pages under `latest/`.
 * @module
 */
import { generated, type Content } from './content.js';
import { versionsName } from './versions.js';

/** Every page of a site loads this file. In a built site it does nothing, and publishing replaces it with `script`. */
const scriptPath = 'assets/versions.js';

const script = `// Fills the version switcher from the list beside this version's folder.
(async () => {
  const site = new URL('..', document.currentScript.src);
  const own = decodeURIComponent(site.pathname.split('/').at(-2));
  if (site.protocol === 'file:') return;
  const response = await fetch(new URL('../${versionsName}', site)).catch(() => undefined);
  if (!response?.ok) return;
  const { latest, versions } = await response.json();
  if (document.readyState === 'loading')
    await new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve));

  const select = document.createElement('select');
  select.setAttribute('aria-label', 'Version');
  for (const label of versions)
    select.add(new Option(label === latest ? label + ' (latest)' : label, label, label === own, label === own));
  select.addEventListener('change', async () => {
    const other = new URL('../' + encodeURIComponent(select.value) + '/', site);
    const page = other.href + location.pathname.slice(site.pathname.length);
    const exists = await fetch(page, { method: 'HEAD' }).then(({ ok }) => ok, () => false);
    location.href = exists ? page + location.hash : other.href + 'index.html';
  });
  addEventListener('pageshow', () => (select.value = own));
  document.querySelector('[data-version-switcher]')?.replaceChildren(select);
})();
`;

/** A site's files, with a working switcher in the place of the placeholder. */
export function withSwitcher(files: readonly Content[]): Content[] {
  return files.map((file) => (file.path === scriptPath ? generated(scriptPath, script) : file));
}

/** The pages of `latest/`. Each leads to the HTML page of the same path in a version, and keeps the anchor. */
export function redirectPages(files: readonly Content[], label: string): Content[] {
  const pages = files.filter(({ path }) => /\.html?$/i.test(path));
  return pages.map(({ path }) => {
    const segments = path.split('/');
    const url = '../'.repeat(segments.length) + [label, ...segments].map(encodeURIComponent).join('/');
    return generated(path, redirectTo(url, `Version ${label}`));
  });
}

/** A page that leads on to a URL, and keeps the anchor. Both arguments must be safe in HTML. */
export function redirectTo(url: string, title: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>${title}</title>
<script>location.replace("${url}" + location.search + location.hash)</script>
<noscript><meta http-equiv="refresh" content="0; url=${url}"></noscript>
<a href="${url}">${title}</a>
</html>
`;
}
