/**
 * The list of labels, which lies beside their folders and which every version's switcher reads.
 * @module
 */
import { compareText } from '../model/symbols.js';
import { PublishError, type Store } from './store.js';
import { readStored, writeStored } from './stored.js';

/** The contents of the list. */
export interface Versions {
  latest?: string;
  /** Highest first. */
  versions: string[];
  /** The canned ACL that the list was written with, if any. */
  acl?: string;
}

/** The name of the list. */
export const versionsName = 'versions.json';

const maxAttempts = 5;
const compareNaturally = new Intl.Collator('en', { numeric: true }).compare;

/** Whether a text can be a label: a safe name for a folder, other than the names that publishing uses itself. */
export function isLabel(label: unknown): boolean {
  return (
    typeof label === 'string' &&
    /^[a-z\d][\w.+-]{0,99}$/i.test(label) &&
    !['latest', versionsName].includes(label.toLowerCase())
  );
}

/** Orders labels, highest first: versions by number, each above its own pre-releases, and then other names. */
export function listVersions(labels: readonly string[]): Versions {
  const sorted = [...new Set(labels)].map(parseLabel).sort(compareHighestFirst);
  const latest = sorted.find(({ isRelease }) => isRelease) ?? sorted[0];
  return { latest: latest?.label, versions: sorted.map(({ label }) => label) };
}

/** `v2.4.0-beta.1+abc` has the number `2.4.0` and the suffix `-beta.1`. A label such as `main` has neither. */
interface ParsedLabel {
  label: string;
  number: string;
  suffix: string;
  /** Whether it has a number, and no letter in its suffix. */
  isRelease: boolean;
}

function parseLabel(label: string): ParsedLabel {
  const [, number = '', suffix = ''] = /^v?(\d+(?:\.\d+)*)([^+]*)/i.exec(label) ?? [];
  return { label, number, suffix, isRelease: number !== '' && !/[a-z]/i.test(suffix) };
}

function compareHighestFirst(a: ParsedLabel, b: ParsedLabel): number {
  return (
    compareNaturally(b.number, a.number) ||
    Number(b.isRelease) - Number(a.isRelease) ||
    compareNaturally(b.suffix, a.suffix) ||
    compareText(a.label, b.label)
  );
}

/** The labels that a store has, and the ACL and the ETag of their list. The ETag is `null` if there is no list. */
export async function readVersions(
  store: Store,
): Promise<{ labels: string[]; acl?: string; etag: string | null }> {
  const found = await readStored<Versions>(
    store,
    versionsName,
    ({ versions }) => Array.isArray(versions) && versions.every(isLabel),
  );
  return { labels: found?.data.versions ?? [], acl: found?.data.acl, etag: found?.etag ?? null };
}

/**
 * Adds a label to the list, and gives the list the ACL of this run. Another job may be writing the list too, so each
 * write is checked by reading it back.
 */
export async function addVersion(store: Store, label: string, acl?: string): Promise<Versions> {
  for (let attempt = 0; attempt <= maxAttempts; attempt++) {
    const { labels, acl: currentAcl, etag } = await readVersions(store);
    if (labels.includes(label) && currentAcl === acl) return listVersions(labels);
    if (attempt < maxAttempts)
      await writeStored(store, versionsName, { ...listVersions([...labels, label]), acl }, etag);
  }
  throw new PublishError(`Could not add ${label} to ${store.locate(versionsName)}: it keeps changing.`);
}
