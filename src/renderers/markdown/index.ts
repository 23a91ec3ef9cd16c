import { addFrontMatter } from './front-matter.js';
import type { Locals } from '../templates/index.js';
import { indexKey, indexSections } from '../view/contents.js';
import { digest } from '../../platform/digest.js';
import { indexRoute } from '../../api/pages/link.js';
import { hasTitles } from '../../options/settings.js';
import type { Output, Plan, RenderContext } from '../output.js';

/** A Markdown page for each source and an index, or all of that on one page. */
export function markdownOutputs(plan: Plan): Output[] {
  const { settings, pages } = plan;
  const extension = settings.extensions.md;
  const print = (
    context: RenderContext,
    name: string,
    locals: Locals,
    head: { path: string; title: string; description: string },
  ): string => {
    const body = context.template('md', name, { titled: hasTitles(settings), ...locals });
    // Each block ends in a blank line, which the last one does not need.
    return addFrontMatter(
      body.endsWith('\n\n') ? `${body.trimEnd()}\n` : body,
      settings.frontMatter ?? false,
      head,
    );
  };

  const ownPages = pages.map((page): Output => {
    const path = page.route + extension;
    return {
      path,
      source: page.file,
      key: plan.keyOf(page),
      render(context) {
        const view = context.view(page, extension);
        return print(
          context,
          'page',
          { page: view, file: page.file.docs },
          { path, title: view.title, description: view.summary },
        );
      },
    };
  });
  if (plan.standalone || pages.length === 0) return ownPages;

  const head = { path: indexRoute + extension, title: settings.title, description: '' };
  const sections = (): Locals => ({ sections: indexSections(plan, extension) });
  if (!settings.singleFile) {
    return [
      ...ownPages,
      {
        path: head.path,
        key: indexKey(plan),
        render: (context) => print(context, 'index', sections(), head),
      },
    ];
  }
  const all = (context: RenderContext): Locals[] =>
    pages.map((page) => ({ page: context.view(page, extension, 2), file: page.file.docs }));
  const key = digest(ownPages.map(({ key }) => key).join());
  return [
    {
      path: head.path,
      key,
      render: (context) => print(context, 'single', { ...sections(), pages: all(context) }, head),
    },
  ];
}
