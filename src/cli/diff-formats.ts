/**
 * The result of `docspout diff` as text.
 * @module
 */
import { countOf, printable, type ApiDiff, type Change } from '../engine/index.js';
import { appendTo } from '../model/collections.js';
import { flattenCode } from '../text/flatten-code.js';
import { escapeText } from '../text/markdown-escape.js';
import { codeSpan, mapOutsideSpans } from '../text/markdown.js';
import { resultColors } from './terminal.js';

/** The headings of the result, the most serious first. */
const sections = [
  { heading: 'Breaking', color: 'red' },
  { heading: 'To review', color: 'yellow' },
  { heading: 'Deprecated', color: 'yellow' },
  { heading: 'Added', color: 'green' },
  { heading: 'Newly exported', color: 'green' },
  { heading: 'Changed', color: 'green' },
] as const;

type Heading = (typeof sections)[number]['heading'];

function headingOf({ kind, breaking, review }: Change): Heading {
  if (breaking) return 'Breaking';
  if (review) return 'To review';
  if (kind === 'deprecated') return 'Deprecated';
  if (kind === 'exported') return 'Newly exported';
  return kind === 'added' ? 'Added' : 'Changed';
}

/** The sections that have changes. */
function sectionsOf({ changes }: ApiDiff): ((typeof sections)[number] & { changes: Change[] })[] {
  const byHeading = new Map<Heading, Change[]>();
  for (const change of changes) appendTo(byHeading, headingOf(change), change);
  return sections.flatMap((section) => {
    const listed = byHeading.get(section.heading);
    return listed ? { ...section, changes: listed } : [];
  });
}

function summaryOf({ verdict, changes }: ApiDiff): string {
  if (changes.length === 0) return 'The public API is unchanged, so a patch release will do.';
  const breaking = changes.filter((change) => change.breaking).length;
  const review = changes.filter((change) => change.review).length;
  const counts = `${countOf(changes.length, 'change')}: ${breaking} breaking, ${review} to review.`;
  const doubt = verdict === 'minor' && review > 0 ? ', unless the review finds a break' : '';
  return `${counts} This calls for a ${verdict} release${doubt}.`;
}

/** What changed, with the signature where the message alone would not say which declaration it is about. */
function describe({ kind, message, before, after }: Change): string {
  const signature = after ?? before;
  const showsSignature = kind === 'added' || message.includes('overload');
  const code = signature && showsSignature ? ` (${codeSpan(flattenCode(signature))})` : '';
  return printable(message + code);
}

/** The formats of `docspout diff`. */
export const diffFormats = {
  terminal(diff) {
    const { bold } = resultColors;
    const blocks = sectionsOf(diff).map(({ heading, color, changes }) => {
      const lines = changes.map((change) => `  ${bold(printable(change.id))}: ${describe(change)}`);
      return [resultColors[color](heading), ...lines].join('\n');
    });
    // The summary comes last, where a long list cannot push it off the screen.
    return [...blocks, summaryOf(diff)].join('\n\n');
  },

  md(diff) {
    const blocks = sectionsOf(diff).map(({ heading, changes }) => {
      const items = changes.map(
        (change) => `- ${codeSpan(printable(change.id))}: ${mapOutsideSpans(describe(change), escapeText)}`,
      );
      return `### ${heading}\n\n${items.join('\n')}`;
    });
    return ['## API changes', summaryOf(diff), ...blocks].join('\n\n');
  },

  json: (diff) => JSON.stringify({ version: 1, ...diff }, undefined, 2),
} satisfies Record<string, (diff: ApiDiff) => string>;
