/**
 * Resolves the links, images and inline tags of a guide. It is to a guide what `ProjectLinks` is to a source.
 * @module
 */
import { lazy } from '../../model/collections.js';
import { diagnose, type DiagnosticCode } from '../../model/diagnostic.js';
import type { DocComment } from '../../model/docs.js';
import { isExternalUrl } from '../../text/url.js';
import { placeUrl, type UrlOrigin } from '../relative-urls.js';
import { includeCode } from '../view/include.js';
import { isDocumentPath, linkProblem, urlOf, type LinkContext } from '../view/link-urls.js';
import { expandText, type Viewpoint } from '../view/text.js';
import type { Document } from './document.js';
import { findForeignElements, locateTargets } from './positions.js';

const fileStart = { line: 1, column: 1 };

/** `expandText` reports broken links only in text that belongs to a comment, so a guide poses as one. */
const wholeFile: DocComment = { description: '', tags: [], loc: { start: fileStart, end: fileStart } };

/** The Markdown of the document at a project path, with every URL as the output needs it. It is not yet sanitized. */
export function expandDocument(path: string, document: Document, context: LinkContext): string {
  const { settings, reader, ask } = context;
  const placesOf = lazy(() => locateTargets(document.body));
  const warned = new Set<string>();
  const warn = (code: DiagnosticCode, message: string, target: string): void => {
    if (warned.has(target)) return;
    warned.add(target);
    for (const at of placesOf()(target) ?? [fileStart]) reader.report(diagnose(code, message, path, at));
  };
  const pageUrlOf = (file: string): string | undefined =>
    urlOf(ask({ kind: 'link', path: '', scope: '', subject: `./${file}` }), context);

  const links: Viewpoint['links'] = {
    url(written, kind) {
      const origin: UrlOrigin = {
        path,
        isDocument: true,
        pageUrlOf,
        warn: (code, message) => warn(code, message, written),
      };
      return placeUrl(written, kind, origin, context);
    },
    link(target, scope, comment) {
      if (isExternalUrl(target)) return target;
      const destination = ask({ kind: 'link', path, scope, subject: target });
      if (!('problem' in destination)) return urlOf(destination, context);
      if (destination.problem === 'missing' && isDocumentPath(target)) return links.url(target, 'link');
      const problem = linkProblem(target, destination, 'Write the name of its module before it.');
      if (problem && comment) warn(problem.code, problem.message, target);
      return undefined;
    },
    include(target) {
      const included = includeCode(target, path, settings, reader);
      if (!('problem' in included)) return included;
      warn('broken-include', included.problem, target);
      return undefined;
    },
  };
  // An element in an HTML comment is in the file, but not on the page.
  const shown = new Set(findForeignElements(document.markdown).map(({ name }) => name));
  for (const { name, at } of findForeignElements(document.body)) {
    const message = `A page cannot have <${name}>, so it shows the tag as text.`;
    if (shown.has(name)) reader.report(diagnose('unsupported-element', message, path, at));
  }
  return expandText(document.markdown, { links, scope: '', comment: wholeFile });
}
