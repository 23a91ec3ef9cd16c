import type * as Levenshtein from 'fastest-levenshtein';
import { load } from '../platform/load.js';

/** The known word that `word` is most like, and how many edits lie between them. Case and order of two letters cost little. */
export function nearest(word: string, known: Iterable<string>): { word: string; edits: number } | undefined {
  const { distance } = load<typeof Levenshtein>('fastest-levenshtein');
  const letters = (text: string): string => [...text].sort().join('');
  const typed = word.toLowerCase().slice(0, 100);
  let best: { word: string; edits: number } | undefined;
  for (const candidate of known) {
    const lower = candidate.toLowerCase();
    const plain = distance(typed, lower);
    const edits = plain === 2 && letters(typed) === letters(lower) ? 1 : plain;
    if (!best || edits < best.edits) best = { word: candidate, edits };
  }
  return best;
}
