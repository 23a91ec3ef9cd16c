/**
 * The whole reference as a part of a user's file, for the `inject` option.
 * @module
 */
import { dirname, resolve } from 'node:path';
import { assignAnchors } from '../../api/pages/anchors.js';
import { viewPage } from '../view/page.js';
import { planImages, type ImageCopies } from '../images.js';
import { indexRoute, link } from '../../api/pages/link.js';
import type { Page } from '../../api/pages/page.js';
import { createLinks, type Router } from '../view/router.js';
import type { Output, Plan, Reader } from '../output.js';
import { projectPath } from '../../platform/paths.js';
import { answerFromSources } from '../../engine/questions.js';
import type { Settings } from '../../options/settings.js';
import { surroundingsOf } from '../../engine/splice.js';

/** Every page, below the heading that stands above the markers. Links stay inside the file. */
export function referenceOutput(file: string, plan: Plan): Output {
  const settings = { ...plan.settings, singleFile: true };
  const path = projectPath(settings.root, file);
  return {
    path,
    inject: true,
    key: plan.projectKey(),
    render(context) {
      // The anchors of the project's own pages will not do here, so the sources are linked anew.
      const linked = link(plan.files, settings);
      const pages = [...linked.pages.values()];
      const { headings, level } = surroundingsOf(context.readText(path) ?? '');
      const titled = pages.length > 1;
      const outlines = pages.map(({ outline }) => Object.assign(outline, { anchor: '' }));
      assignAnchors(outlines, headings, titled);

      const router: Router = {
        settings,
        files: linked.files,
        images: originalImages(pages, path, settings, context),
        standalone: false,
        reader: context,
        template: context.template,
        from: indexRoute,
        extension: '',
        ask: (question) => answerFromSources(question, linked),
      };
      const print = ({ file, outline }: Page): string => {
        const page = viewPage(
          file.docs,
          outline,
          createLinks(file, router),
          settings.tags,
          titled ? level : level - 1,
        );
        return context.template('md', 'page', { page, file: file.docs, titled });
      };
      return pages.map(print).join('');
    },
  };
}

/** A file among the sources shows each image where it lies, and needs no copy. */
function originalImages(
  pages: readonly Page[],
  from: string,
  settings: Settings,
  reader: Reader,
): ImageCopies {
  const { root } = settings;
  const { copies, outputs } = planImages(pages, settings, reader);
  const folder = dirname(resolve(root, from));
  const originals = new Map(
    outputs.map(({ path, copyOf = '' }) => [path, projectPath(folder, resolve(root, copyOf))]),
  );
  return new Map(
    [...copies].map(([source, images]) => [
      source,
      new Map([...images].map(([written, copy]) => [written, originals.get(copy) ?? copy])),
    ]),
  );
}
