/**
 * Reads the tables in which languages list the names of their standard libraries.
 * @module
 */
import { wordSet } from '../model/collections.js';

/**
 * Turns a table of names, listed under their package or page, into a lookup of that by name.
 * @example
 * indexByName({ util: 'List Map', io: 'File' }).get('Map'); // 'util'
 */
export function indexByName(table: Record<string, string>): ReadonlyMap<string, string> {
  const entries = Object.entries(table);
  return new Map(entries.flatMap(([key, names]) => [...wordSet(names)].map((name) => [name, key] as const)));
}
