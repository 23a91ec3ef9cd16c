import type { FilePage } from '../../api/pages/file-page.js';
import { indexRoute } from '../../api/pages/routes.js';
import type { ContentsLine } from '../../model/view.js';
import type { Settings } from '../../options/settings.js';
import { digest } from '../../platform/digest.js';
import { encodePath } from '../../platform/paths.js';
import { listGuides } from '../guides/index.js';
import type { Output, Plan, RenderContext } from '../output.js';
import type { Variables } from '../templates/variables.js';
import { indexKey, viewIndex } from '../view/index-page.js';
import { contentsOfGuides, HeadingTracker } from './contents.js';
import { anchorFolders, mainSymbolOf, type AnchoredSection } from './folders.js';
import { renderFrame } from './frame.js';
import { createPageHelpers, renderReadme } from './page-prose.js';
import type { SitePage } from './site-page.js';

/** The home page: the README, the index and, with `singleFile`, every source's page. */
export function planHomePage(plan: Plan, sitePages: readonly SitePage[]): Output {
  const { settings } = plan;
  const extension = settings.extensions.html;
  const path = indexRoute + extension;
  const embedded = settings.singleFile ? plan.pages : [];
  const further = sitePages.map(({ title, route }) => ({ title, url: encodePath(route + extension) }));
  const guideLinks = listGuides(plan.guides, extension);
  const kindsByUrl = new Map(
    plan.pages.map((page) => [encodePath(page.route + extension), mainSymbolOf(page)?.kind]),
  );
  const embeddedKeys = embedded.map((page) => plan.keyOf(page));

  return {
    path,
    key: digest(
      JSON.stringify([
        indexKey(plan),
        embeddedKeys,
        further,
        [...kindsByUrl],
        guideLinks,
        plan.guides.home?.document.key,
      ]),
    ),
    render(context) {
      const sections = anchorFolders(viewIndex(plan, extension), plan);
      for (const entry of sections.flatMap(({ entries }) => entries))
        entry.kind = kindsByUrl.get(entry.url) ?? entry.kind;

      const tracker = new HeadingTracker(embedded);
      const readme = renderReadme(context, plan, tracker.anchor);
      const readmeContents = tracker.headings.filter(({ depth }) => depth === 0 || depth === 1);
      const pages = embedded.map((page) => viewEmbeddedPage(page, tracker, context, settings));
      const html = createPageHelpers(context, settings);
      const content = context.template('html', 'index', {
        html,
        readme,
        guideLinks,
        further,
        sections,
        pages,
      });
      const contents = [
        ...readmeContents,
        ...contentsOfGuides(guideLinks),
        ...contentsOfIndex(sections, readme !== '' || guideLinks.length > 0),
      ];
      return renderFrame(context, settings, { path, html, content, contents });
    },
  };
}

/** The variables of the `page` template, for a page that stands on the home page. */
function viewEmbeddedPage(
  page: FilePage,
  { anchor }: HeadingTracker,
  context: RenderContext,
  settings: Settings,
): Variables {
  const view = context.view(page, settings.extensions.html, 2);
  const html = createPageHelpers(context, settings, { page, language: view.codeLanguage, anchor });
  return { page: view, file: page.file.docs, heading: view.title, html };
}

/** Below a README or the guides, the section without a title is headed "Reference". */
function contentsOfIndex(sections: readonly AnchoredSection[], isBelowProse: boolean): ContentsLine[] {
  const defaultTitle = isBelowProse ? 'Reference' : undefined;
  return sections.flatMap(({ title = defaultTitle, anchor }) =>
    title && anchor ? { title, anchor, depth: 0 } : [],
  );
}
