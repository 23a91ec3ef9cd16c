/**
 * Turns the answer to a query about a link into a URL, or into a warning.
 * @module
 */
import type { Destination } from '../../api/pages/destinations.js';
import type { Ask } from '../../api/queries.js';
import type { SourceFile } from '../../api/source-file.js';
import type { DiagnosticCode } from '../../model/diagnostic.js';
import { relativeUrl } from '../../platform/paths.js';
import { hasDocumentExtension } from '../../text/url.js';
import type { UrlTarget } from '../relative-urls.js';
import type { RenderTemplate } from '../templates/index.js';

/** The output that is being rendered, and its ways to the rest of the project. */
export interface LinkContext extends UrlTarget {
  files: ReadonlyMap<string, SourceFile>;
  template: RenderTemplate;
  ask: Ask;
  /** The extension of the pages that links lead to. */
  extension: string;
}

/** Whether a target is meant as the address of a document, and not as the name of a symbol. */
export function isDocumentPath(target: string): boolean {
  return /^\.{0,2}\//.test(target) || hasDocumentExtension(target);
}

/** The URL that leads from the output to a destination, if that is a place. */
export function urlOf(
  destination: Destination | null | undefined,
  { from, extension }: LinkContext,
): string | undefined {
  if (!destination || 'problem' in destination) return undefined;
  if ('url' in destination) return destination.url;
  const { route, anchor } = destination;
  const path = route + extension;
  if (path === from) return `#${anchor}`;
  return anchor ? `${relativeUrl(from, path)}#${anchor}` : relativeUrl(from, path);
}

/**
 * The warning for a link that leads nowhere. A name of another project gets none.
 * @param howToChoose Tells the author how to pick one of several symbols of a name.
 */
export function linkProblem(
  target: string,
  destination: Extract<Destination, { problem: string }>,
  howToChoose: string,
): { code: DiagnosticCode; message: string } | undefined {
  if (destination.problem === 'foreign') return undefined;
  if (destination.problem === 'ambiguous') {
    const message = `"${target}" is declared in ${destination.paths.join(' and ')}. ${howToChoose}`;
    return { code: 'ambiguous-link', message };
  }
  const reason = destination.problem === 'hidden' ? 'the docs do not show it' : 'nothing has that name';
  return { code: 'broken-link', message: `Cannot link to "${target}": ${reason}.` };
}
