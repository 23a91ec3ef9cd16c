/**
 * The whole reference as a part of a user's file, for the `inject` option.
 * @module
 */
import { dirname, resolve } from 'node:path';
import { linkByFile } from '../../api/link.js';
import { assignAnchors } from '../../api/pages/anchors.js';
import type { FilePage } from '../../api/pages/file-page.js';
import { indexRoute } from '../../api/pages/routes.js';
import { createAsk } from '../../api/queries.js';
import type { Settings } from '../../options/settings.js';
import { projectPath } from '../../platform/paths.js';
import { surroundingsOf } from '../../text/markers.js';
import { planImages, type ImageCopies } from '../images.js';
import type { Output, Plan, Reader } from '../output.js';
import type { LinkContext } from '../view/link-urls.js';
import { viewPage } from '../view/page.js';
import { linkPlaces } from '../view/project-links.js';

/** Every page, below the heading that stands above the markers. Links stay inside the file. */
export function planReference(file: string, plan: Plan): Output {
  const path = projectPath(plan.settings.root, file);
  // The file is no page of a site generator, and its links start from its own folder.
  const out = dirname(resolve(plan.settings.root, path));
  const settings = { ...plan.settings, singleFile: true, frontMatter: false, out, isOutAssumed: false };
  return {
    path,
    inject: true,
    key: plan.projectKey(),
    render(context) {
      // The anchors of the project's own pages will not do here, so the sources are linked anew.
      const project = linkByFile(plan.files, settings, {
        ...context,
        exists: (file) => context.read(file) !== undefined,
      });
      const pages = project.layout.pages;
      const { headings, level } = surroundingsOf(context.readText(path) ?? '');
      const titled = pages.length > 1;
      const outlines = pages.map(({ outline }) => outline);
      for (const outline of outlines) outline.anchor = '';
      assignAnchors(outlines, settings.tags, { before: headings, titled });

      const linkContext: LinkContext = {
        settings,
        files: project.files,
        images: originalImages(pages, settings, context),
        standalone: false,
        reader: context,
        template: context.template,
        from: indexRoute,
        askPlan: context.askPlan,
        extension: '',
        ask: createAsk(project),
      };
      const print = (filePage: FilePage): string => {
        const page = viewPage(filePage, linkPlaces(linkContext), settings, titled ? level : level - 1);
        return context.template('md', 'page', { page, file: filePage.file.docs, titled });
      };
      return pages.map(print).join('');
    },
  };
}

/** Leads each image to its original. The injected file lies among the sources, so it needs no copies. */
function originalImages(pages: readonly FilePage[], { root, out }: Settings, reader: Reader): ImageCopies {
  const { copies, outputs } = planImages(pages, reader, true);
  const originals = new Map(
    outputs.map(({ path, copyOf = '' }) => [path, projectPath(out, resolve(root, copyOf))]),
  );
  return new Map(
    [...copies].map(([source, images]) => [
      source,
      new Map([...images].map(([written, copy]) => [written, originals.get(copy) ?? copy])),
    ]),
  );
}
