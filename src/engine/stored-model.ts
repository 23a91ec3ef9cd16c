/**
 * Models that an earlier build stored as JSON, as input to this one. A stored format: see docs/model.md.
 * @module
 */
import { readText } from '../extract/decode.js';
import { checkModel } from '../model/check-model.js';
import { diagnose } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import { messageOf } from '../model/errors.js';
import { pattern } from '../text/pattern.js';

const versionField = /"schemaVersion"\s*:\s*\d+/;
const jsonString = /"(?:[^"\\\p{Cc}]|\\["\\/])+"/u;

/** A model's text starts with its version and the path of its source. */
const opening = pattern('u')`^\s*\{\s*${versionField}\s*,\s*"path"\s*:\s*(${jsonString})`;

/** The path that a model gives for its source, from the first bytes of a file that may be none. */
export function pathInModel(head: Uint8Array): string | undefined {
  const quoted = opening.exec(readText(head) ?? '')?.[1];
  return quoted && (JSON.parse(quoted) as string);
}

/**
 * Reads a stored model. One that is damaged gives an empty model with an error.
 * @param path The project path of its source.
 * @param file The project path of the JSON file.
 */
export function readModel(contents: Uint8Array, path: string, file: string): FileDocs {
  try {
    const model = JSON.parse(readText(contents) ?? '') as FileDocs;
    if (model.schemaVersion > 1) throw new Error('a newer docspout wrote it');
    checkModel(model);
    return { ...model, path, diagnostics: model.diagnostics.map((diagnostic) => ({ ...diagnostic, path })) };
  } catch (error) {
    const diagnostics = [diagnose('invalid-model', `Cannot use this model: ${messageOf(error)}.`, file)];
    return { schemaVersion: 1, path, language: 'text', symbols: [], comments: [], diagnostics };
  }
}
