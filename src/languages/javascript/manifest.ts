/**
 * What `package.json` and `tsconfig.json` have in common: each is a JSON object in a folder above the sources.
 * @module
 */
import { posix } from 'node:path';
import { blankComments, parseJsonWithComments } from '../../platform/json.js';
import { lineOfJsonError } from '../../text/json-errors.js';

/** An object that a user wrote, so none of its fields can be trusted to have the right type. */
export type JsonObject = Record<string, unknown>;

/** Whether a value is an object, and not a list. */
export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Parses an object that may have comments and trailing commas. Any other text gives `undefined`. */
export function parseJsonObject(text: string | undefined): JsonObject | undefined {
  if (text === undefined) return undefined;
  try {
    const value = parseJsonWithComments(text);
    return isJsonObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The line at which a text stops being a JSON object. If the error has no place, that is line 1. */
export function lineOfDamage(text: string): number {
  try {
    parseJsonWithComments(text);
    return 1;
  } catch (error) {
    return lineOfJsonError(error, blankComments(text)) ?? 1;
  }
}

/** The folders around a project path, nearest first. The last is the root, which is empty, or one such as `..`. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let folder = posix.dirname(path); folder !== '.'; folder = posix.dirname(folder)) {
    folders.push(folder);
    const isOutermost = posix.basename(folder) === '..' || folder === posix.dirname(folder);
    if (isOutermost) return folders;
  }
  return [...folders, ''];
}
