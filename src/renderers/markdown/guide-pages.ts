/**
 * The guides, as Markdown pages.
 * @module
 */
import { generatorOf, hasTitles, type Settings } from '../../options/settings.js';
import { isRecord } from '../../options/shapes.js';
import { rewriteHeadings } from '../../text/headings.js';
import { escapeBlock } from '../../text/markdown-escape.js';
import { restoreAnchors } from '../guides/anchors.js';
import { markedAnchors } from '../guides/document.js';
import { keyOfGuide, type Guide } from '../guides/index.js';
import type { Output, Plan } from '../output.js';
import { addFrontMatter } from './front-matter.js';

/** A page for each guide. */
export function planGuidePages({ guides, settings }: Plan): Output[] {
  return guides.list.map((guide, at): Output => {
    const { title, document } = guide;
    const path = guide.route + settings.extensions.md;
    const fields = fieldsOf(guide, at + 1, settings);
    return {
      path,
      key: keyOfGuide(guide, guides) + JSON.stringify(fields),
      render(context) {
        const titled = hasTitles(settings);
        const expanded = context.places(settings.extensions.md).expandDocument(guide.path, document);
        const shown = document.hasTitleHeading && !titled ? withoutFirstHeading(expanded) : expanded;
        const body = restoreAnchors(escapeBlock(shown), markedAnchors(document)).trim();
        const variables = { guide: { title, hasHeading: document.hasTitleHeading, body }, titled };
        const page = context.template('md', 'guide', variables);
        return addFrontMatter(
          page,
          settings.frontMatter,
          { path, title, description: document.summary },
          fields,
        );
      },
    };
  });
}

/** A guide's own front matter, with its position in the words of the site generator. */
function fieldsOf({ document }: Guide, position: number, settings: Settings): Record<string, unknown> {
  const { fields } = document;
  const generator = generatorOf(settings);
  if (generator === 'docusaurus') return { ...fields, sidebar_position: position };
  if (generator !== 'starlight') return fields;
  // Links to a page in Starlight are made of its path, so it must not move.
  const { slug, sidebar, ...others } = fields;
  return { ...others, sidebar: { ...(isRecord(sidebar) && sidebar), order: position } };
}

function withoutFirstHeading(markdown: string): string {
  let count = 0;
  return rewriteHeadings(markdown, (_, written) => {
    count++;
    return count === 1 ? '' : written;
  });
}
