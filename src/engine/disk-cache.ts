/**
 * The disk cache is one file: lines of JSON, each followed by the models that it lists, and then a checksum. It is only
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
import { inBatches } from '../model/collections.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { outputsOf } from '../options/plugin-parts.js';
import type { Settings } from '../options/settings.js';
import { createDigest, digest } from '../platform/digest.js';
import { modelKeyOf, renderKeyOf } from './cache-keys.js';
import { DependencyLog, type OutputRecord } from './dependency-log.js';
import type { PackableSource } from './packable-source.js';

/** The result of a build in which every output was rendered or found unchanged. */
export interface CompleteBuild {
  sourcesHash: string;
  paths: string[];
  diagnostics: Diagnostic[];
}

/** A source's model, as an earlier process left it. */
export interface CachedModel {
  /** The hash of the source's bytes. */
  hash: string;
  revision: string;
  model: Buffer;
}

/** What one process has left for the next. */
export interface CacheContents {
  /** By the source's path. */
  models: Map<string, CachedModel>;
  log: DependencyLog;
  lastBuild?: CompleteBuild;
}

/** What a process leaves. */
export interface CacheInput extends Omit<CacheContents, 'models'> {
  sources: readonly { hash: string; file: PackableSource }[];
}

/** A line of the file. Long lists are spread over several, so that none is ever in memory as one text. */
type Line =
  /** The first line. The build's diagnostics follow in lines of their own. */
  | { kind: 'head'; renderKey?: string; lastBuild?: CompleteBuild }
  | { kind: 'diagnostics'; diagnostics: Diagnostic[] }
  | { kind: 'values'; values: [key: string, value: string][] }
  /** Each dependency goes by its position among all the `values`. */
  | {
      kind: 'records';
      records: [id: string, Omit<OutputRecord, 'dependencies'> & { dependencies: number[] }][];
    }
  /** The models' bytes follow the line. */
  | { kind: 'models'; models: [path: string, hash: string, revision: string, length: number][] };

const checksumLength = digest('').length;
const itemsPerLine = 500;

/** Each host, and each combination of inputs and outputs, has a file of its own. */
function cacheFileOf({ cache, input, out, formats }: Settings, name: string | undefined): string | undefined {
  if (!cache || !name) return undefined;
  return join(cache, `${name}-${digest(JSON.stringify([input, out, formats]))}.bin`);
}

/** What the last process with this cache left, as far as it still holds for these settings. */
export function readCache(settings: Settings, name: string | undefined): CacheContents {
  const contents: CacheContents = { models: new Map(), log: new DependencyLog() };
  const body = readCheckedBody(settings, name);
  if (!body) return contents;

  const renderKey = renderKeyOf(settings);
  const dependencyKeys: string[] = [];
  let rendersAlike = false;
  let offset = 0;
  while (offset < body.length) {
    const lineEnd = body.indexOf('\n', offset) + 1;
    const line = JSON.parse(body.toString('utf8', offset, lineEnd)) as Line;
    offset = lineEnd;
    if (line.kind === 'head') rendersAlike = renderKey !== undefined && line.renderKey === renderKey;
    if (line.kind === 'models') {
      for (const [path, hash, revision, length] of line.models) {
        contents.models.set(path, { hash, revision, model: body.subarray(offset, offset + length) });
        offset += length;
      }
    } else if (rendersAlike) {
      restoreRenderings(line, contents, dependencyKeys);
    }
  }
  return contents;
}

/** The file without its checksum. The checksum covers the model key, so a file for other settings fails it too. */
function readCheckedBody(settings: Settings, name: string | undefined): Buffer | undefined {
  const file = cacheFileOf(settings, name);
  const modelKey = file && modelKeyOf(settings);
  if (!file || !modelKey) return undefined;
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch {
    return undefined;
  }
  const body = bytes.subarray(0, Math.max(0, bytes.length - checksumLength));
  const expected = createDigest().update(modelKey).update(body).digest('base64url');
  return bytes.toString('latin1', body.length) === expected ? body : undefined;
}

/** @param dependencyKeys The keys of all the values so far, in order. It gains those of this line. */
function restoreRenderings(line: Line, contents: CacheContents, dependencyKeys: string[]): void {
  const { log } = contents;
  switch (line.kind) {
    case 'head':
      contents.lastBuild = line.lastBuild;
      break;
    case 'diagnostics':
      contents.lastBuild?.diagnostics.push(...line.diagnostics);
      break;
    case 'values':
      for (const [key, value] of line.values) {
        log.values.set(key, value);
        dependencyKeys.push(key);
      }
      break;
    case 'records':
      for (const [id, record] of line.records)
        log.records.set(id, {
          ...record,
          dependencies: record.dependencies.map((at) => dependencyKeys[at] ?? ''),
        });
      break;
  }
}

/** Replaces the cache file. */
export function writeCache(settings: Settings, name: string, input: CacheInput): void {
  const file = cacheFileOf(settings, name);
  const modelKey = file && modelKeyOf(settings);
  if (!file || !modelKey) return;

  // The next process must render the outputs of plugins again, so to it no build is complete.
  const lastBuild = outputsOf(settings).length > 0 ? undefined : input.lastBuild;
  const temporary = `${file}.${process.pid}`;
  const checksum = createDigest().update(modelKey);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(temporary, '');
    for (const bytes of serialize({ ...input, lastBuild }, renderKeyOf(settings))) {
      checksum.update(bytes);
      appendFileSync(temporary, bytes);
    }
    appendFileSync(temporary, checksum.digest('base64url'));
    renameSync(temporary, file);
  } catch {
    if (existsSync(temporary)) rmSync(temporary);
  }
}

function* serialize(
  { sources, log, lastBuild }: CacheInput,
  renderKey: string | undefined,
): Generator<Buffer> {
  yield printLine({ kind: 'head', renderKey, lastBuild: lastBuild && { ...lastBuild, diagnostics: [] } });
  for (const diagnostics of inBatches(lastBuild?.diagnostics ?? [], itemsPerLine))
    yield printLine({ kind: 'diagnostics', diagnostics });

  const positions = new Map<string, number>();
  for (const values of inBatches(log.values, itemsPerLine)) {
    for (const [key] of values) positions.set(key, positions.size);
    yield printLine({ kind: 'values', values });
  }
  const positionsOf = (keys: readonly string[]): number[] => keys.map((key) => positions.get(key) ?? -1);
  for (const batch of inBatches(log.records, itemsPerLine)) {
    yield printLine({
      kind: 'records',
      records: batch.map(([id, record]) => [
        id,
        { ...record, dependencies: positionsOf(record.dependencies) },
      ]),
    });
  }

  for (const batch of inBatches(sources, itemsPerLine)) {
    const models = batch.map(({ hash, file }) => ({ hash, file, bytes: file.serialized }));
    const line = printLine({
      kind: 'models',
      models: models.map(({ hash, file, bytes }) => [file.path, hash, file.revision, bytes.length]),
    });
    yield Buffer.concat([line, ...models.map(({ bytes }) => bytes)]);
  }
}

function printLine(line: Line): Buffer {
  return Buffer.from(`${JSON.stringify(line)}\n`);
}
