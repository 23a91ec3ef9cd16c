/**
 * The list of labels, which lies beside their folders and which every version's switcher reads.
 * @module
 */
import { PublishError, type Store } from './store.js';
import { readStored, writeStored } from './stored.js';

/** The contents of the list. */
export interface Versions {
  latest?: string;
  /** Highest first. */
  versions: string[];
}

/** The name of the list. */
export const versionsName = 'versions.json';

const mostAttempts = 5;
const natural = new Intl.Collator('en', { numeric: true }).compare;

/** Whether a text can be a label: a safe name for a folder, and none that publishing uses itself. */
export function isLabel(label: unknown): boolean {
  return (
    typeof label === 'string' &&
    /^[a-z\d][\w.+-]{0,99}$/i.test(label) &&
    !['latest', versionsName].includes(label.toLowerCase())
  );
}

/** Orders labels, highest first: versions by number, each above its own pre-releases, and then other names. */
export function listVersions(labels: readonly string[]): Versions {
  const parsed = [...new Set(labels)].map((label) => {
    const [, number = '', pre = ''] = /^v?(\d+(?:\.\d+)*)([^+]*)/i.exec(label) ?? [];
    return { label, number, pre, isRelease: number !== '' && !/[a-z]/i.test(pre) };
  });
  parsed.sort(
    (a, b) =>
      natural(b.number, a.number) ||
      Number(b.isRelease) - Number(a.isRelease) ||
      natural(b.pre, a.pre) ||
      (a.label < b.label ? -1 : 1),
  );
  const latest = parsed.find(({ isRelease }) => isRelease) ?? parsed[0];
  return { latest: latest?.label, versions: parsed.map(({ label }) => label) };
}

/** The labels that a store has, and the tag of their list. */
export async function readVersions(store: Store): Promise<{ labels: string[]; tag: string | null }> {
  const found = await readStored<Versions>(
    store,
    versionsName,
    ({ versions }) => Array.isArray(versions) && versions.every(isLabel),
  );
  return { labels: found?.data.versions ?? [], tag: found?.tag ?? null };
}

/** Adds a label to the list. It reads the list back, since another job may be adding its own label. */
export async function addVersion(store: Store, label: string): Promise<Versions> {
  for (let attempt = 0; attempt <= mostAttempts; attempt++) {
    const { labels, tag } = await readVersions(store);
    if (labels.includes(label)) return listVersions(labels);
    if (attempt < mostAttempts) await writeStored(store, versionsName, listVersions([...labels, label]), tag);
  }
  throw new PublishError(`Could not add ${label} to ${store.locate(versionsName)}: it keeps changing.`);
}
