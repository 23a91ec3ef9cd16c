/**
 * What an output may ask about the other outputs of its build. As with a query about the sources, the engine records
 * each answer, so an edit to a guide renders another page only if it changes where one of that page's links leads.
 * @module
 */
import { indexRoute } from '../api/pages/routes.js';
import { lazy } from '../model/collections.js';
import { digest } from '../platform/digest.js';
import { findAnchor } from './guides/document.js';
import { listGuides, type Guides } from './guides/index.js';
import type { Output } from './output.js';

/** The page of a guide or of the README, and the anchor on it that was asked for, if it has that. */
export interface DocumentPlace {
  route: string;
  anchor?: string;
  /** Whether the anchor is that of the page's title. */
  isTitle?: boolean;
}

/** The answer to each question. */
interface Answers {
  /** Is there an output at the path? */
  output: boolean;
  /** Which page shows the file at the project path? */
  document: DocumentPlace | null;
  /** Which guides are there? The answer is only a hash: whoever asks reads them too. */
  guides: string;
}

/** A question about the plan. */
export interface PlanQuery {
  kind: 'plan';
  about: keyof Answers;
  path: string;
  fragment: string;
}

/** Answers a question about the plan. */
export type AskPlan = <About extends keyof Answers>(
  about: About,
  path?: string,
  fragment?: string,
) => Answers[About];

/** Makes the function that answers for one build. */
export function answerFromPlan(
  outputs: readonly Output[],
  guides: Guides,
): (query: PlanQuery) => Answers[keyof Answers] {
  const paths = lazy(() => new Set(outputs.map(({ path }) => path)));
  const listKey = lazy(() => digest(JSON.stringify(listGuides(guides, ''))));
  const home = guides.home ? [{ ...guides.home, route: indexRoute }] : [];
  const pages = new Map([...guides.list, ...home].map((page) => [page.path, page]));
  return ({ about, path, fragment }) => {
    if (about === 'output') return paths().has(path);
    if (about === 'guides') return listKey();
    const page = pages.get(path);
    if (!page) return null;
    const { route, document } = page;
    const anchor = fragment ? findAnchor(document, fragment) : undefined;
    if (anchor === undefined) return { route };
    return { route, anchor, isTitle: document.hasTitleHeading && anchor === document.sections[0]?.anchor };
  };
}
