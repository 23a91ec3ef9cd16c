/**
 * Finds changes in a folder by looking at it again and again. That works where the system sends no events, as on a
 * network disk or in a folder that is shared with a container.
 * @module
 */
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const intervalMs = 500;

/** The size and times of each entry of a folder, as one string, by the entry's name. */
type Listing = Map<string, string>;

/** @param onChange Gets the name of an entry that came, went or changed, or `null` when the folder itself is gone. */
export function pollFolder(folder: string, onChange: (name: string | null) => void): { close(): void } {
  let before = list(folder);
  const timer = setInterval(() => {
    const now = list(folder);
    const changes = compare(before, now);
    before = now;
    for (const name of changes) onChange(name);
  }, intervalMs);
  return { close: () => clearInterval(timer) };
}

function compare(before: Listing | undefined, now: Listing | undefined): (string | null)[] {
  if (!before || !now) return before === now ? [] : [null];
  const names = new Set([...before.keys(), ...now.keys()]);
  return [...names].filter((name) => before.get(name) !== now.get(name));
}

function list(folder: string): Listing | undefined {
  try {
    return new Map(readdirSync(folder).map((name) => [name, describe(join(folder, name))]));
  } catch {
    return undefined;
  }
}

function describe(path: string): string {
  try {
    const stats = statSync(path);
    // The times of a folder change with its entries, which are for its own poller to report.
    return stats.isDirectory() ? 'folder' : `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch {
    return 'unreadable';
  }
}
