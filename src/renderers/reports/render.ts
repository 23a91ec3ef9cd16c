/**
 * Runs a report's template, and knows what its result rests on.
 * @module
 */
import { extname, resolve } from 'node:path';
import { allComments } from '../../model/symbols.js';
import { findReleases, issueUrl } from './bugfixes.js';
import { viewComments, type ReportComment, type ReportSource } from './comments.js';
import { groupBy, sortBy, type By } from './order.js';
import { TemplateError } from '../templates/error.js';
import type { Locals } from '../templates/index.js';
import { digest } from '../../platform/digest.js';
import { entriesOf } from '../../api/pages/link.js';
import type { Page } from '../../api/pages/page.js';
import type { ReportOptions } from '../../options/options.js';
import type { Plan, RenderContext } from '../output.js';
import { relativeUrl } from '../../platform/paths.js';
import type { Settings } from '../../options/settings.js';
import { helpersFor } from '../html/page-prose.js';
import { memoize, type SourceFile } from '../../engine/source-file.js';

/** Where a report goes. */
export interface Target {
  /** As for an `Output`. */
  path: string;
  /** Only for an injected file: the URL of the output folder from there. */
  prefix?: string;
  heading?: string;
  level: number;
}

/** Each has a template of its name, which selects comments by `tag`. */
export const builtInReports = new Map([
  ['bugfixes', { title: 'Bug fixes', tag: 'bugfix' }],
  ['deprecations', { title: 'Deprecations', tag: 'deprecated' }],
]);

const tagsIn = memoize(
  ({ docs }: SourceFile) => new Set(allComments(docs).flatMap(({ tags }) => tags.map(({ tag }) => tag))),
);

/** A built-in report rests on the sources with its tag. Any other selection asks for the whole project as it runs. */
export function keyOf({ template }: ReportOptions, plan: Plan): string {
  const { files, pages, settings } = plan;
  const tag = builtInReports.get(template)?.tag;
  if (!tag) return '';
  // On one page, each anchor depends on all the sources before it.
  if (settings.singleFile) return plan.projectKey();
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
  const pages = new Map(plan.pages.map((page) => [page.file, page]));
  const comments = (...names: string[]): ReportComment[] => {
    const tags = names.map(mainName);
    // Asking is enough: it goes on the output's receipt.
    if (!builtIn || !tags.includes(builtIn.tag)) plan.projectKey();
    return plan.files
      .filter((source) => tags.every((tag) => tagsIn(source).has(tag)))
      .map((source) => seenFrom(target, source, pages.get(source), settings, context))
      .flatMap((source) => viewComments(source, tags, settings.tags));
  };
  const locals: Locals = {
    heading: target.heading,
    level: target.level,
    html: helpersFor(context, settings),
    comments,
    groupBy: (list: ReportComment[], by: By) => groupBy(list, named(by)),
    sortBy: (list: ReportComment[], by: By) => sortBy(list, named(by)),
    bugfixes: () => findReleases(comments('bugfix'), settings.issueLink),
    issueUrl: (key: string) => issueUrl(key, settings.issueLink),
  };
  return context.template('md', builtIn ? `reports/${template}` : file, locals);
}

/** A report links to pages of its own kind, or else to those of the first format that has any. */
function seenFrom(
  { path, prefix }: Target,
  file: SourceFile,
  page: Page | undefined,
  { formats, extensions }: Settings,
  context: RenderContext,
): ReportSource {
  const endings = formats.flatMap((format) => (format === 'json' ? [] : extensions[format]));
  const extension = endings.find((ending) => path.endsWith(ending)) ?? endings[0];
  const place = (url: string): string | undefined => extension && (prefix ?? '') + url;
  const from = prefix === undefined ? path : '';
  const links = context.links(file, extension ?? '');
  return {
    docs: file.docs,
    links: {
      ...links,
      link(target, scope) {
        const url = links.link(target, scope);
        return url === undefined || url === target ? url : place(url);
      },
    },
    page: page && {
      outline: page.outline,
      entries: entriesOf(page.outline),
      urlOf: (anchor = page.outline.anchor) =>
        place(relativeUrl(from, page.route + (extension ?? '')) + (anchor && `#${anchor}`)),
    },
  };
}
