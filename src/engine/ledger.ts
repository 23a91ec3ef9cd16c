import type { Diagnostic } from '../model/diagnostic.js';

/** What is known of an output that has been rendered. */
export interface Receipt {
  /** The `key` of the plan that it was rendered from. */
  key: string;
  /** The questions that were asked on the way. */
  asked: string[];
  /** Of its contents. */
  hash: string;
  diagnostics: Diagnostic[];
}

/** The last answer to each question, and a receipt for each output that those answers still hold for. */
export interface Ledger {
  answers: Map<string, string>;
  receipts: Map<string, Receipt>;
}

/**
 * Brings answers up to date, and drops the receipts that rest on a changed one.
 * @param answer Gives nothing for a question that it knows to be unaffected.
 * @returns Whether anything changed.
 */
export function revise(
  { answers, receipts }: Ledger,
  answer: (question: string) => string | undefined,
): boolean {
  const changed = new Set<string>();
  for (const [question, old] of answers) {
    const fresh = answer(question);
    if (fresh === undefined || fresh === old) continue;
    answers.set(question, fresh);
    changed.add(question);
  }
  if (changed.size === 0) return false;
  for (const [path, { asked }] of receipts)
    if (asked.some((question) => changed.has(question))) receipts.delete(path);
  return true;
}

/** Forgets the answers that no receipt rests on, so that a long watch does not grow. */
export function forgetUnused({ answers, receipts }: Ledger, keep: ReadonlySet<string>): void {
  const used = new Set(keep);
  for (const { asked } of receipts.values()) for (const question of asked) used.add(question);
  for (const question of answers.keys()) if (!used.has(question)) answers.delete(question);
}
