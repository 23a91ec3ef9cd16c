/**
 * The pages of the `catalogs` option, in each format.
 * @module
 */
import { join } from 'node:path';
import { defaultNameFields, pageOf, type CatalogOptions } from '../../catalog/options.js';
import type { Catalog } from '../../model/catalog.js';
import { listEntries, viewCatalog, type CatalogEntryView, type CatalogView } from './view.js';
import { addFrontMatter } from '../markdown/front-matter.js';
import { builtInTemplates } from '../templates/index.js';
import { plainText } from '../../comments/summary.js';
import { loadCatalog } from './sources.js';
import { indexRoute } from '../../api/pages/link.js';
import type { Format } from '../../options/options.js';
import type { Output, Plan } from '../output.js';
import { relativeUrl, sourceUrl } from '../../platform/paths.js';
import { hasTitles, type Settings } from '../../options/settings.js';
import type { SearchEntry } from '../html/navigation.js';
import type { SitePage } from '../html/index.js';
import { memoize } from '../../engine/source-file.js';

interface CatalogPage {
  route: string;
  key: string;
  catalog: Catalog;
  view: CatalogView;
}

const stylePath = 'assets/catalog/page.css';

/** The Markdown or JSON file of each catalog. For HTML it is only their style sheet: the pages are the site's. */
export function catalogOutputs(plan: Plan, format: Format): Output[] {
  if (format === 'html') {
    const original = join(builtInTemplates, 'catalog/page.css');
    const style: Output = { path: stylePath, key: '', render: (context) => context.read(original) ?? '' };
    return pagesOf(plan).length > 0 ? [style] : [];
  }
  const { settings } = plan;
  return pagesOf(plan).map(({ route, key, catalog, view }) => {
    const path = route + settings.extensions[format];
    return {
      path,
      key,
      render(context) {
        if (format === 'json') return printCatalog(catalog);
        const body = context.template('catalog', 'md', { catalog: view, titled: hasTitles(settings) });
        const head = { path, title: view.title, description: '' };
        return addFrontMatter(`${body.trimEnd()}\n`, settings.frontMatter ?? false, head);
      },
    };
  });
}

/** The catalogs as pages of the site. */
export function catalogSitePages(plan: Plan): SitePage[] {
  return pagesOf(plan).map(({ route, key, view }) => {
    const listed = listEntries(view.sections);
    return {
      route,
      key,
      title: view.title,
      entries: listed.map(({ entry, owners }) => searchEntryOf(entry, owners)),
      render: (context, html) => ({
        content: context.template('catalog', 'html', {
          catalog: view,
          html,
          style: relativeUrl(route, stylePath),
        }),
        // As the home page it has nothing above it.
        ...(route === indexRoute && { heading: undefined, crumbs: [] }),
        contents: listed
          .filter(({ entry }) => entry.depth === 0 || entry.items.length > 0)
          .map(({ entry: { name, anchor, depth } }) => ({ title: name, anchor, depth })),
      }),
    };
  });
}

/** A catalog as JSON. */
export function printCatalog(catalog: Catalog): string {
  return `${JSON.stringify(catalog, undefined, 2)}\n`;
}

/** Once for each pass, however many formats it has. */
const pagesOf = memoize((plan: Plan): CatalogPage[] => {
  const { settings, standalone } = plan;
  return (standalone ? [] : settings.catalogs).flatMap((options) => {
    const { catalog, key, diagnostics } = loadCatalog(options, settings, plan);
    for (const diagnostic of diagnostics) plan.report(diagnostic);
    return catalog ? { route: pageOf(options), key, catalog, view: viewOf(catalog, options, settings) } : [];
  });
});

function viewOf(catalog: Catalog, options: CatalogOptions, { sourceLink }: Settings): CatalogView {
  return viewCatalog(catalog, {
    title: options.title ?? options.root,
    flags: options.define ?? [],
    allFlags: options.allFlags ?? false,
    nameFields: options.nameFields ?? defaultNameFields,
    sourceUrl: (path, line) => sourceUrl(sourceLink, path, line),
  });
}

function searchEntryOf(entry: CatalogEntryView, owners: readonly string[]): SearchEntry {
  const { name, anchor, depth, description, fields, condition = '' } = entry;
  const values = fields.map(({ text }) => text);
  return {
    name,
    anchor,
    owner: owners.join('.'),
    kind: depth === 0 ? 'section' : 'item',
    text: [plainText(description), ...values, condition].filter(Boolean).join(' · ').replace(/\s+/g, ' '),
  };
}
