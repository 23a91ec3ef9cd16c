import type { ApiPage, PageLink } from '../../api/pages/api-layout.js';
import type { ApiPageView, LinkView } from '../../model/view.js';
import { encodePath, relativeUrl } from '../../platform/paths.js';
import type { RenderContext } from '../output.js';

/** The view of an API page, and the name of the template that lays it out. */
export function viewApiPage(
  page: ApiPage,
  context: RenderContext,
  extension: string,
): { template: string; view: ApiPageView } {
  const linkTo = ({ title, route }: PageLink): LinkView => ({
    text: title,
    url: relativeUrl(page.route, route) + encodePath(extension),
  });
  const view = context.view(page, extension);
  const { importLine, trail, otherNames } = page;
  return {
    template: page.outline.isAboutOneSymbol ? 'api-symbol' : 'api-module',
    view: {
      ...view,
      codeLanguage: page.codeLanguage ?? view.codeLanguage,
      importLine,
      trail: trail.map(linkTo),
      otherNames: otherNames.map(({ name, module }) => ({ name, module: linkTo(module) })),
    },
  };
}
