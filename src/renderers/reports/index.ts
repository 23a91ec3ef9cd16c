/**
 * Reports, which are documents that one template makes from the comments of the whole project.
 * @module
 */
import { resolve } from 'node:path';
import type { ReportOptions } from '../../options/options.js';
import { hasTitles, type Settings } from '../../options/settings.js';
import { encodePath, outputPath, projectPath } from '../../platform/paths.js';
import { surroundingsOf } from '../../text/markers.js';
import { HeadingTracker } from '../html/contents.js';
import { createPageHelpers } from '../html/page-prose.js';
import type { SitePage } from '../html/site-page.js';
import { addFrontMatter } from '../markdown/front-matter.js';
import type { Output, Plan, Renderer } from '../output.js';
import { planReference } from './reference.js';
import { builtInReports, keyOf, renderReport } from './render.js';

/** The files of the `reports` and `inject` options. */
export const reportRenderer: Renderer = {
  plan(plan) {
    const { reports = [], inject } = plan.settings;
    const outputs: Output[] = [];
    for (const report of reports) {
      if (report.out && !isSitePage(report, plan.settings))
        outputs.push(planOwnFile(report, report.out, plan));
      if (report.inject) outputs.push(planInjection(report, report.inject, plan));
    }
    if (inject) outputs.push(planReference(inject, plan));
    return outputs;
  },

  sitePages(plan) {
    const { reports = [] } = plan.settings;
    return reports
      .filter((report) => isSitePage(report, plan.settings))
      .map((report) => planSitePage(report, plan));
  },
};

function planSitePage(report: ReportOptions, plan: Plan): SitePage {
  const { settings } = plan;
  const title = builtInReports.get(report.template)?.title ?? '';
  const path = outputPath(report.out ?? '');
  return {
    route: path.slice(0, -settings.extensions.html.length),
    title,
    key: keyOf(report, plan),
    entries: [],
    render(context) {
      const { anchor, headings } = new HeadingTracker([]);
      const html = createPageHelpers(context, settings, { anchor });
      const body = html.block(renderReport(report, { path, level: 2 }, plan, context));
      return { content: `<h1>${title}</h1>\n<div class="prose">${body}</div>\n`, contents: headings };
    },
  };
}

/** A built-in report is a page of the HTML site when its `out` has the site's extension. */
function isSitePage({ template, out = '' }: ReportOptions, { formats, extensions }: Settings): boolean {
  return builtInReports.has(template) && formats.includes('html') && out.endsWith(extensions.html);
}

function planOwnFile(report: ReportOptions, out: string, plan: Plan): Output {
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
      return addFrontMatter(`${text.trimEnd()}\n`, settings.frontMatter, {
        path,
        title,
        description: '',
      });
    },
  };
}

function planInjection(report: ReportOptions, file: string, plan: Plan): Output {
  const { root, out } = plan.settings;
  const path = projectPath(root, file);
  const outFromFile = projectPath(resolve(root, path, '..'), out);
  const prefix = outFromFile && `${encodePath(outFromFile)}/`;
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
