import type { ApiPage } from '../../api/pages/api-layout.js';
import type { FilePage } from '../../api/pages/file-page.js';
import { indexRoute } from '../../api/pages/routes.js';
import type { FrontMatterPage } from '../../options/options.js';
import { hasTitles, type Settings } from '../../options/settings.js';
import { digest } from '../../platform/digest.js';
import { listGuides } from '../guides/index.js';
import type { Output, OutputFormat, Plan, RenderContext } from '../output.js';
import type { Variables } from '../templates/variables.js';
import { viewApiPage } from '../view/api-page.js';
import { indexKey, viewIndex } from '../view/index-page.js';
import { addFrontMatter } from './front-matter.js';
import { planGuidePages } from './guide-pages.js';

/** A Markdown page for each source and an index, or all of that on one page, or else the API pages. */
export const markdownFormat: OutputFormat = {
  hasPages: true,
  plan: (plan) => [...planReference(plan), ...planGuidePages(plan)],
};

function planReference(plan: Plan): Output[] {
  if (plan.api?.pages.length) return plan.api.pages.map((page) => planApiPage(page, plan));
  const sourcePages = plan.pages.map((page) => planSourcePage(page, plan));
  if (plan.standalone || plan.pages.length + plan.guides.list.length === 0) return sourcePages;
  return plan.settings.singleFile ? [planSinglePage(plan)] : [...sourcePages, planIndex(plan)];
}

function planSourcePage(page: FilePage, plan: Plan): Output {
  const { settings } = plan;
  const path = page.route + settings.extensions.md;
  return {
    path,
    source: page.file,
    key: plan.keyOf(page),
    render(context) {
      const view = context.view(page, settings.extensions.md);
      const body = renderBody('page', { page: view, file: page.file.docs }, context, settings);
      return addFrontMatter(body, settings.frontMatter, {
        path,
        title: view.title,
        description: view.summary,
      });
    },
  };
}

function planApiPage(page: ApiPage, plan: Plan): Output {
  const { settings } = plan;
  const path = page.route + settings.extensions.md;
  const guideLinks = page.route === indexRoute ? listGuides(plan.guides, settings.extensions.md) : [];
  return {
    path,
    source: page.file,
    key: plan.keyOf(page) + JSON.stringify(guideLinks),
    render(context) {
      const { template, view } = viewApiPage(page, context, settings.extensions.md);
      const body = renderBody(template, { page: view, file: page.file?.docs, guideLinks }, context, settings);
      return addFrontMatter(body, settings.frontMatter, {
        path,
        title: view.title,
        description: view.summary,
      });
    },
  };
}

function planIndex(plan: Plan): Output {
  const { settings } = plan;
  const head = headOfIndex(settings);
  const guideLinks = listGuides(plan.guides, settings.extensions.md);
  return {
    path: head.path,
    key: indexKey(plan) + JSON.stringify(guideLinks),
    render(context) {
      const sections = viewIndex(plan, settings.extensions.md);
      return addFrontMatter(
        renderBody('index', { sections, guideLinks }, context, settings),
        settings.frontMatter,
        head,
      );
    },
  };
}

function planSinglePage(plan: Plan): Output {
  const { settings } = plan;
  const extension = settings.extensions.md;
  const head = headOfIndex(settings);
  const guideLinks = listGuides(plan.guides, extension);
  return {
    path: head.path,
    key: digest(plan.pages.map((page) => plan.keyOf(page)).join() + JSON.stringify(guideLinks)),
    render(context) {
      const sections = viewIndex(plan, extension);
      const pages = plan.pages.map((page) => ({
        page: context.view(page, extension, 2),
        file: page.file.docs,
      }));
      return addFrontMatter(
        renderBody('single', { sections, guideLinks, pages }, context, settings),
        settings.frontMatter,
        head,
      );
    },
  };
}

function headOfIndex({ extensions, title }: Settings): FrontMatterPage {
  return { path: indexRoute + extensions.md, title, description: '' };
}

function renderBody(
  template: string,
  variables: Variables,
  context: RenderContext,
  settings: Settings,
): string {
  const body = context.template('md', template, { titled: hasTitles(settings), ...variables });
  // Each block ends in a blank line, which the last one does not need.
  return body.endsWith('\n\n') ? `${body.trimEnd()}\n` : body;
}
