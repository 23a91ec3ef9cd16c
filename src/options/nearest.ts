import type * as Levenshtein from 'fastest-levenshtein';
import { load } from '../platform/load.js';

/** Only this much of a word is compared, which bounds the time that a huge one takes. */
const maxWordLength = 100;

/**
 * Finds the known word that is most like `word`, and the number of edits between the two. Case is ignored, and two
 * swapped letters count as one edit. The result may be far off, so the caller decides whether to suggest it.
 * @example
 * nearest('fromat', ['format', 'root']); // { word: 'format', edits: 1 }
 */
export function nearest(word: string, known: Iterable<string>): { word: string; edits: number } | undefined {
  const { distance } = load<typeof Levenshtein>('fastest-levenshtein');
  const typed = word.toLowerCase().slice(0, maxWordLength);
  let best: { word: string; edits: number } | undefined;
  for (const candidate of known) {
    const lowerCase = candidate.toLowerCase();
    const plainEdits = distance(typed, lowerCase);
    const isSwap = plainEdits === 2 && sortedLetters(typed) === sortedLetters(lowerCase);
    const edits = isSwap ? 1 : plainEdits;
    if (!best || edits < best.edits) best = { word: candidate, edits };
  }
  return best;
}

function sortedLetters(word: string): string {
  return [...word].sort().join('');
}
