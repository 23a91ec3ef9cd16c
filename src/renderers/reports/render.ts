/**
 * Runs a report's template, and knows what its result depends on.
 * @module
 */
import { extname, resolve } from 'node:path';
import type { Page } from '../../api/pages/page.js';
import type { SourceFile } from '../../api/source-file.js';
import { appendTo, lazy, memoize } from '../../model/collections.js';
import type { ReportComment } from '../../model/report-view.js';
import { allComments } from '../../model/symbols.js';
import type { ReportOptions } from '../../options/options.js';
import { digest } from '../../platform/digest.js';
import { relativeUrl } from '../../platform/paths.js';
import { isRelativePath } from '../../text/url.js';
import { createPageHelpers } from '../html/page-prose.js';
import type { Plan, RenderContext } from '../output.js';
import { TemplateError } from '../templates/error.js';
import type { Variables } from '../templates/variables.js';
import { findReleases, issueUrl } from './bugfixes.js';
import { viewComments, type ReportSource } from './comments.js';
import { withDeprecationTags } from './deprecations.js';
import { groupBy, sortBy, type By } from './order.js';

/** Where a report goes. */
export interface Target {
  /** From the output folder, or for an injected file from the project root. */
  path: string;
  /** Only for an injected file: the URL of the output folder from there. */
  prefix?: string;
  /** The title that the template prints, unless something else prints one. */
  heading?: string;
  /** The level of its headings below the title. */
  level: number;
}

/** The built-in reports. Each has a template of its name, which selects the comments that have `tag`. */
export const builtInReports = new Map([
  ['bugfixes', { title: 'Bug fixes', tag: 'bugfix' }],
  ['deprecations', { title: 'Deprecations', tag: 'deprecated' }],
]);

const tagsIn = memoize(
  ({ docs }: SourceFile) =>
    new Set(allComments(withDeprecationTags(docs)).flatMap(({ tags }) => tags.map(({ tag }) => tag))),
);

/**
 * The key of a report's output. That of a built-in report covers the sources with its tag. A user's report needs none,
 * since it comes to depend on the whole project when its template calls `comments`.
 */
export function keyOf({ template }: ReportOptions, plan: Plan): string {
  const { files, pages, settings } = plan;
  const tag = builtInReports.get(template)?.tag;
  if (!tag) return '';
  // On one page, each anchor depends on all the sources before it.
  // With API pages, any source may decide where a symbol is shown.
  if (settings.singleFile || plan.api) return plan.projectKey();
  const sources = files.flatMap((file) => (tagsIn(file).has(tag) ? file.path + file.revision : []));
  return digest([...sources, ...pages.flatMap(({ file, key }) => (tagsIn(file).has(tag) ? key : []))].join());
}

/** The text of a report. */
export function renderReport(
  { template }: ReportOptions,
  target: Target,
  plan: Plan,
  context: RenderContext,
): string {
  const { settings } = plan;
  const builtIn = builtInReports.get(template);
  const file = resolve(settings.root, extname(template) ? template : `${template}.ejs`);
  if (!builtIn && context.readText(file) === undefined) {
    const names = [...builtInReports.keys()].map((name) => `"${name}"`).join(' and ');
    throw new TemplateError(`There is no template "${template}". The built-in reports are ${names}.`, file);
  }

  const mainName = (tag: string): string => settings.tags.get(tag)?.tag ?? tag;
  const named = (by: By): By => (typeof by === 'string' ? mainName(by) : by);
  const pages = lazy(() => pagesBySource(plan));
  const comments = (...names: string[]): ReportComment[] => {
    const tags = names.map(mainName);
    // Asking for the key makes the report depend on every source.
    if (!builtIn || !tags.includes(builtIn.tag)) plan.projectKey();
    return plan.files
      .filter((source) => tags.every((tag) => tagsIn(source).has(tag)))
      .map((source) => toReportSource(target, source, pages().get(source) ?? [], plan, context))
      .flatMap((source) => viewComments(source, tags, settings.tags));
  };
  const variables: Variables = {
    heading: target.heading,
    level: target.level,
    html: createPageHelpers(context, settings),
    comments,
    groupBy: (list: ReportComment[], by: By) => groupBy(list, named(by)),
    sortBy: (list: ReportComment[], by: By) => sortBy(list, named(by)),
    bugfixes: () => findReleases(comments('bugfix'), settings.issueLink),
    issueUrl: (key: string) => issueUrl(key, settings.issueLink),
  };
  return context.template('md', builtIn ? `reports/${template}` : file, variables);
}

/** The pages that may show each source's declarations. */
function pagesBySource({ pages, api }: Plan): Map<SourceFile, Page[]> {
  const bySource = new Map<SourceFile, Page[]>(pages.map((page) => [page.file, [page]]));
  for (const page of api?.pages ?? []) for (const source of page.sources) appendTo(bySource, source, page);
  return bySource;
}

/** A source with its links as a report needs them. They lead to pages in the report's format, or else in the first one. */
function toReportSource(
  { path, prefix }: Target,
  file: SourceFile,
  pages: readonly Page[],
  { pageFormats, settings }: Plan,
  context: RenderContext,
): ReportSource {
  const endings = pageFormats.map((format) => settings.extensions[format]);
  const extension = endings.find((ending) => path.endsWith(ending)) ?? endings[0];
  const place = (url: string): string | undefined => extension && (prefix ?? '') + url;
  const from = prefix === undefined ? path : '';
  const links = context.places(extension ?? '').linksOf(file);
  return {
    docs: file.docs,
    links: {
      link(target, scope) {
        const url = links.link(target, scope);
        return url === undefined || url === target ? url : place(url);
      },
      url(written, kind) {
        const url = links.url(written, kind);
        return url !== undefined && url !== written && isRelativePath(url) ? (prefix ?? '') + url : url;
      },
      include: (target) => links.include(target),
      source: (line) => links.source(line),
    },
    pages: pages.map(({ route, anchor: top, outline, file: main }) => ({
      outline,
      isOwn: main === file && !outline.isAboutOneSymbol,
      urlOf: (anchor = top) => place(relativeUrl(from, route + (extension ?? '')) + (anchor && `#${anchor}`)),
    })),
  };
}
