/**
 * The disk cache: one file that holds a checksum, a line of JSON, and then each source's model. It is only ever a
 * short cut, so a file that is damaged, foreign or cannot be written is no error.
 * @module
 */
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { load } from '../extract/load.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { digest, fingerprint } from './digest.js';
import type { Ledger, Receipt } from './ledger.js';
import type { Settings } from './settings.js';

/** The result of a pass in which every output was rendered or found unchanged. */
export interface Outcome {
  /** Of the sources. */
  state: string;
  paths: string[];
  diagnostics: Diagnostic[];
}

/** What one process leaves for the next. */
export interface Stored {
  /** By the source's path. `hash` is of the source's bytes. */
  models: Map<string, { hash: string; revision: string; json: Buffer }>;
  ledger: Ledger;
  outcome?: Outcome;
}

interface Header {
  renderKey?: string;
  models: [path: string, hash: string, revision: string, length: number][];
  answers: [string, string][];
  /** Questions go by their place in `answers`. */
  receipts: [string, Omit<Receipt, 'asked'> & { asked: number[] }][];
  outcome?: Outcome;
}

/** Names this build of docspout. A bundled chunk's URL has the hash of its code in it. */
export function productVersion(): string {
  return `${load<{ version: string }>('docspout/package.json').version} ${import.meta.url}`;
}

function keysOf({ options, root }: Settings): { modelKey?: string; renderKey?: string } {
  const { encoding, languages, tags } = options;
  const { force, cache, ...shaping } = options;
  const grammar =
    tags && JSON.stringify(tags, (_, value: unknown) => (typeof value === 'function' ? true : value));
  return {
    modelKey: fingerprint([productVersion(), encoding, languages, grammar]),
    renderKey: fingerprint([productVersion(), root, shaping, process.env.SOURCE_DATE_EPOCH]),
  };
}

function fileOf({ cache = '', input, out, formats }: Settings, host: string): string {
  return join(cache, `${host}-${digest(JSON.stringify([input, out, formats]))}.bin`);
}

/** What the last process with these settings left, as far as it still holds. */
export function readCache(settings: Settings, host: string): Stored {
  const stored: Stored = { models: new Map(), ledger: { answers: new Map(), receipts: new Map() } };
  let bytes: Buffer;
  try {
    bytes = settings.cache ? readFileSync(fileOf(settings, host)) : Buffer.alloc(0);
  } catch {
    return stored;
  }
  const body = bytes.subarray(bytes.indexOf('\n') + 1);
  const { modelKey, renderKey } = keysOf(settings);
  if (
    !modelKey ||
    bytes.toString('latin1', 0, bytes.length - body.length) !== `${modelKey} ${digest(body)}\n`
  )
    return stored;

  let offset = body.indexOf('\n') + 1;
  const header = JSON.parse(body.toString('utf8', 0, offset)) as Header;
  for (const [path, hash, revision, length] of header.models)
    stored.models.set(path, { hash, revision, json: body.subarray(offset, (offset += length)) });
  if (!renderKey || header.renderKey !== renderKey) return stored;

  const receipts = header.receipts.map(([path, receipt]): [string, Receipt] => [
    path,
    { ...receipt, asked: receipt.asked.map((at) => header.answers[at]?.[0] ?? '') },
  ]);
  return {
    ...stored,
    ledger: { answers: new Map(header.answers), receipts: new Map(receipts) },
    outcome: header.outcome,
  };
}

/** Replaces the cache file. */
export function writeCache(settings: Settings, host: string, { models, ledger, outcome }: Stored): void {
  const { modelKey, renderKey } = keysOf(settings);
  if (!settings.cache || !modelKey) return;
  const places = new Map([...ledger.answers.keys()].map((question, at) => [question, at]));
  const header: Header = {
    renderKey,
    models: [...models].map(([path, { hash, revision, json }]) => [path, hash, revision, json.length]),
    answers: [...ledger.answers],
    receipts: [...ledger.receipts].map(([path, receipt]) => [
      path,
      { ...receipt, asked: receipt.asked.map((question) => places.get(question) ?? -1) },
    ]),
    outcome,
  };
  const body = Buffer.concat([
    Buffer.from(`${JSON.stringify(header)}\n`),
    ...[...models.values()].map(({ json }) => json),
  ]);

  const file = fileOf(settings, host);
  const temporary = `${file}.${process.pid}`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(temporary, `${modelKey} ${digest(body)}\n`);
    writeFileSync(temporary, body, { flag: 'a' });
    renameSync(temporary, file);
  } catch {
    if (existsSync(temporary)) rmSync(temporary);
  }
}
