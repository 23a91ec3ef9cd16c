/**
 * The disk cache: one file of lines of JSON, each followed by the models that it lists, and then a checksum. It is only
 * ever a short cut, so a file that is damaged, foreign or cannot be written is no error.
 * @module
 */
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { load } from '../platform/load.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { createDigest, digest, fingerprint } from '../platform/digest.js';
import type { Ledger, Receipt } from './ledger.js';
import type { Settings } from '../options/settings.js';
import type { SourceFile } from './source-file.js';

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
  models: Map<string, { hash: string; revision: string; model: Buffer }>;
  ledger: Ledger;
  outcome?: Outcome;
}

/** A line of the file. Long lists are spread over several, so that none is ever in memory as one text. */
interface Part {
  renderKey?: string;
  outcome?: Outcome;
  /** The outcome's. */
  diagnostics?: Diagnostic[];
  models?: [path: string, hash: string, revision: string, length: number][];
  answers?: [string, string][];
  /** Questions go by their place among all `answers`. */
  receipts?: [string, Omit<Receipt, 'asked'> & { asked: number[] }][];
}

/** A source, with the hash of its bytes. */
type Hashed = { hash: string; file: SourceFile };

const checksumLength = digest('').length;

/** Names this build of docspout. A bundled chunk's URL has the hash of its code in it. */
function productVersion(): string {
  return `${load<{ version: string }>('docspout/package.json').version} ${import.meta.url}`;
}

function keysOf({ options, root }: Settings): { modelKey?: string; renderKey?: string } {
  const { encoding, languages, tags } = options;
  const { force, cache, workers, ...shaping } = options;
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
  const body = bytes.subarray(0, Math.max(0, bytes.length - checksumLength));
  const { modelKey, renderKey } = keysOf(settings);
  if (
    !modelKey ||
    bytes.toString('latin1', body.length) !== createDigest().update(modelKey).update(body).digest('base64url')
  )
    return stored;

  const { answers, receipts } = stored.ledger;
  const questions: string[] = [];
  let rendersAlike = false;
  for (let offset = 0; offset < body.length;) {
    const part = JSON.parse(body.toString('utf8', offset, (offset = body.indexOf('\n', offset) + 1))) as Part;
    for (const [path, hash, revision, length] of part.models ?? [])
      stored.models.set(path, { hash, revision, model: body.subarray(offset, (offset += length)) });
    rendersAlike ||= renderKey !== undefined && part.renderKey === renderKey;
    if (!rendersAlike) continue;
    stored.outcome ??= part.outcome;
    stored.outcome?.diagnostics.push(...(part.diagnostics ?? []));
    for (const [question, answer] of part.answers ?? []) {
      answers.set(question, answer);
      questions.push(question);
    }
    for (const [path, receipt] of part.receipts ?? [])
      receipts.set(path, { ...receipt, asked: receipt.asked.map((at) => questions[at] ?? '') });
  }
  return stored;
}

/** Replaces the cache file. */
export function writeCache(
  settings: Settings,
  host: string,
  sources: readonly Hashed[],
  ledger: Ledger,
  outcome: Outcome | undefined,
): void {
  const { modelKey, renderKey } = keysOf(settings);
  if (!settings.cache || !modelKey) return;
  const file = fileOf(settings, host);
  const temporary = `${file}.${process.pid}`;
  const checksum = createDigest().update(modelKey);
  const append = (part: Part, models: Buffer[] = []): void => {
    const bytes = Buffer.concat([Buffer.from(`${JSON.stringify(part)}\n`), ...models]);
    checksum.update(bytes);
    appendFileSync(temporary, bytes);
  };

  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(temporary, '');
    append({ renderKey, outcome: outcome && { ...outcome, diagnostics: [] } });
    for (const diagnostics of inBatches(outcome?.diagnostics ?? [])) append({ diagnostics });
    const places = new Map<string, number>();
    for (const answers of inBatches(ledger.answers)) {
      for (const [question] of answers) places.set(question, places.size);
      append({ answers });
    }
    const placeOf = (question: string): number => places.get(question) ?? -1;
    for (const batch of inBatches(ledger.receipts))
      append({
        receipts: batch.map(([path, receipt]) => [path, { ...receipt, asked: receipt.asked.map(placeOf) }]),
      });
    for (const batch of inBatches(sources)) {
      const models = batch.map(({ file }) => file.stored);
      append(
        {
          models: batch.map(({ hash, file }, at) => [
            file.path,
            hash,
            file.revision,
            models[at]?.length ?? 0,
          ]),
        },
        models,
      );
    }
    appendFileSync(temporary, checksum.digest('base64url'));
    renameSync(temporary, file);
  } catch {
    if (existsSync(temporary)) rmSync(temporary);
  }
}

function* inBatches<Item>(items: Iterable<Item>): Generator<Item[]> {
  let batch: Item[] = [];
  for (const item of items) {
    if (batch.push(item) < 500) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}
