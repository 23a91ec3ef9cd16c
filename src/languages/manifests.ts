/**
 * Reads the TOML and the XML of the manifests that say which package a source is in, such as `Cargo.toml` and `pom.xml`.
 * @module
 */
import type { ModuleHost } from '../extract/module-rules.js';
import { load } from '../platform/load.js';

/** The values of a TOML file, by their dotted keys. A value of the wrong type counts as absent. */
export interface Toml {
  /** Why the file cannot be parsed. It then has no values. */
  problem?: string;
  value(key: string): unknown;
  /** The strings in a list, or a lone string as a list. */
  strings(key: string): string[];
}

/** Reads a TOML file, if there is one. */
export function readToml(host: ModuleHost, path: string): Toml | undefined {
  const text = host.readText(path);
  if (text === undefined) return undefined;
  const { table, problem } = parseToml(text);
  const value = (key: string): unknown => key.split('.').reduce(fieldOf, table);
  return { problem, value, strings: (key) => [value(key)].flat().filter((item) => typeof item === 'string') };
}

/** A field of a value that may be a TOML table. */
export function fieldOf(table: unknown, name: string): unknown {
  return typeof table === 'object' && table !== null ? (table as Record<string, unknown>)[name] : undefined;
}

function parseToml(text: string): { table?: unknown; problem?: string } {
  const { parse } = load<typeof import('smol-toml')>('smol-toml');
  try {
    return { table: parse(text) };
  } catch (error) {
    const [firstLine] = (error as Error).message.split('\n');
    return { problem: `${firstLine}. Packages are named after their folders until that is mended.` };
  }
}

/** The text of the first XML element of a name that holds only text. */
export function elementText(xml: string, name: string): string | undefined {
  const start = xml.indexOf(`<${name}>`);
  if (start === -1) return undefined;
  const from = start + name.length + '<>'.length;
  return xml.slice(from, xml.indexOf('<', from)).trim().replaceAll('&amp;', '&');
}

/** Some XML without its comments. */
export function withoutXmlComments(xml: string): string {
  return xml.replace(/<!--[^]*?(?:-->|$)/g, '');
}
