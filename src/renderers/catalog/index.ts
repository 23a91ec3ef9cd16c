/**
 * The pages of the `catalogs` option, in each format.
 * @module
 */
import { join } from 'node:path';
import { indexRoute } from '../../api/pages/routes.js';
import { defaultNameFields, pageOf, type CatalogOptions } from '../../catalog/options.js';
import type { Catalog } from '../../model/catalog.js';
import { memoize } from '../../model/collections.js';
import { hasTitles, type Settings } from '../../options/settings.js';
import { relativeUrl, sourceUrl } from '../../platform/paths.js';
import { plainText } from '../../text/plain-text.js';
import type { SearchEntry, SitePage } from '../html/site-page.js';
import { addFrontMatter } from '../markdown/front-matter.js';
import type { Output, Plan, Renderer } from '../output.js';
import { builtInTemplates } from '../templates/compile.js';
import { loadCatalog } from './sources.js';
import { listEntries, viewCatalog, type CatalogEntryView, type CatalogView } from './view.js';

interface CatalogPage {
  route: string;
  key: string;
  catalog: Catalog;
  view: CatalogView;
}

const stylePath = 'assets/catalog/page.css';

/** A page for each catalog, in each format that was asked for. */
export const catalogRenderer: Renderer = {
  plan(plan) {
    const pages = pagesOf(plan);
    if (pages.length === 0) return [];
    const { formats } = plan.settings;
    return [
      ...(formats.includes('md') ? pages.map((page) => planMarkdown(page, plan.settings)) : []),
      ...(formats.includes('json') ? pages.map((page) => planJson(page, plan.settings)) : []),
      // The HTML pages themselves are part of the site.
      ...(formats.includes('html') ? [styleSheet] : []),
    ];
  },
  sitePages,
};

const styleSheet: Output = {
  path: stylePath,
  key: '',
  render: (context) => context.read(join(builtInTemplates, 'catalog/page.css')) ?? '',
};

function planMarkdown({ route, key, view }: CatalogPage, settings: Settings): Output {
  const path = route + settings.extensions.md;
  return {
    path,
    key,
    render(context) {
      const body = context.template('catalog', 'md', { catalog: view, titled: hasTitles(settings) });
      return addFrontMatter(`${body.trimEnd()}\n`, settings.frontMatter, {
        path,
        title: view.title,
        description: '',
      });
    },
  };
}

function planJson({ route, key, catalog }: CatalogPage, { extensions }: Settings): Output {
  return { path: route + extensions.json, key, render: () => printCatalog(catalog) };
}

function sitePages(plan: Plan): SitePage[] {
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

/** Loads the catalogs, and reports their problems. That happens once for each build, however many formats it has. */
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
