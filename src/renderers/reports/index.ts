/**
 * Documents that one template makes of the whole project.
 * @module
 */
import { posix, resolve } from 'node:path';
import { addFrontMatter } from '../markdown/front-matter.js';
import type { ReportOptions } from '../../options/options.js';
import type { Output, Plan } from '../output.js';
import { encodePath, projectPath } from '../../platform/paths.js';
import { referenceOutput } from './reference.js';
import { builtInReports, keyOf, renderReport } from './render.js';
import { hasTitles, type Settings } from '../../options/settings.js';
import { helpersFor, trackHeadings } from '../html/page-prose.js';
import type { SitePage } from '../html/index.js';
import { surroundingsOf } from '../../engine/splice.js';

/** The reports that are files of their own, and whatever goes between the markers of a user's file. */
export function reportOutputs(plan: Plan): Output[] {
  const { reports = [], inject } = plan.settings;
  return [
    ...reports.flatMap((report) => [
      ...(report.out && !isSitePage(report, plan.settings) ? [ownFile(report, report.out, plan)] : []),
      ...(report.inject ? [injection(report, report.inject, plan)] : []),
    ]),
    ...(inject ? [referenceOutput(inject, plan)] : []),
  ];
}

/** The built-in reports whose `out` makes them pages of the HTML site. */
export function reportPages(plan: Plan): SitePage[] {
  const { settings } = plan;
  return (settings.reports ?? []).flatMap((report): SitePage | [] => {
    const title = builtInReports.get(report.template)?.title;
    if (!title || !report.out || !isSitePage(report, settings)) return [];
    const path = outputPath(report.out);
    const render: SitePage['render'] = (context) => {
      const { anchor, headings } = trackHeadings([]);
      const html = helpersFor(context, settings, { anchor });
      const body = html.block(renderReport(report, { path, level: 2 }, plan, context));
      return { content: `<h1>${title}</h1>\n<div class="prose">${body}</div>\n`, contents: headings };
    };
    const route = path.slice(0, -settings.extensions.html.length);
    return { route, title, key: keyOf(report, plan), entries: [], render };
  });
}

function isSitePage({ template, out = '' }: ReportOptions, { formats, extensions }: Settings): boolean {
  return builtInReports.has(template) && formats.includes('html') && out.endsWith(extensions.html);
}

function outputPath(out: string): string {
  return posix.normalize(out.replaceAll('\\', '/'));
}

function ownFile(report: ReportOptions, out: string, plan: Plan): Output {
  const { settings } = plan;
  const path = outputPath(out);
  const title = builtInReports.get(report.template)?.title;
  const heading = hasTitles(settings) ? title : undefined;
  return {
    path,
    key: keyOf(report, plan),
    render(context) {
      const text = renderReport(report, { path, heading, level: 2 }, plan, context);
      if (!title) return text;
      return addFrontMatter(`${text.trimEnd()}\n`, settings.frontMatter ?? false, {
        path,
        title,
        description: '',
      });
    },
  };
}

function injection(report: ReportOptions, file: string, plan: Plan): Output {
  const { root, out } = plan.settings;
  const path = projectPath(root, file);
  const way = projectPath(resolve(root, path, '..'), out);
  const prefix = way && `${encodePath(way)}/`;
  return {
    path,
    inject: true,
    key: keyOf(report, plan),
    render(context) {
      const { level } = surroundingsOf(context.readText(path) ?? '');
      return renderReport(report, { path, prefix, level }, plan, context);
    },
  };
}
