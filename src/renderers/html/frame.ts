/**
 * The frame is what stands around a page's content: the head, the header, the breadcrumbs and "On this page".
 * @module
 */
import { indexRoute } from '../../api/pages/routes.js';
import type { FileDocs } from '../../model/docs.js';
import type { HtmlHelpers } from '../../model/template-helpers.js';
import type { ContentsLine, Crumb, PageView } from '../../model/view.js';
import type { Settings } from '../../options/settings.js';
import { decodeEntities } from '../../platform/entities.js';
import { encodePath, relativeUrl } from '../../platform/paths.js';
import { plainText } from '../../text/plain-text.js';
import type { RenderContext } from '../output.js';
import { logoPath, pluginAssets, stylePaths } from './assets.js';

/** A page, ready for its frame. */
export interface FramedPage {
  /** In the output folder. */
  path: string;
  html: HtmlHelpers;
  content: string;
  /** The page's own title. The home page has none. */
  heading?: string;
  /** Markdown. */
  summary?: string;
  crumbs?: Crumb[];
  contents?: ContentsLine[];
  page?: PageView;
  file?: FileDocs;
}

/** Renders a whole HTML document. */
export function renderFrame(context: RenderContext, settings: Settings, page: FramedPage): string {
  const { path, summary = '', crumbs = [], contents = [], ...variables } = page;
  const root = relativeUrl(path, '');
  const urlOf = (output: string): string => root + encodePath(output);
  return context.template('html', 'layout', {
    ...variables,
    root,
    home: urlOf(indexRoute + settings.extensions.html),
    logo: settings.logo && urlOf(logoPath(settings.logo)),
    styles: [...stylePaths(settings), ...pluginAssets(settings, '.css')].map(urlOf),
    scripts: pluginAssets(settings, '.js').map(urlOf),
    description: plainText(summary, decodeEntities),
    crumbs,
    contents,
  });
}
