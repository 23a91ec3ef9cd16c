/**
 * The `?docs` query of an import, and what each of its values asks for.
 * @module
 */
import { formatNames, pageFormatsOf } from '../engine/index.js';
import { ConfigError } from '../model/errors.js';
import type { Format } from '../options/options.js';

/** Matches `docs` as a whole query parameter, and captures its value. It does not match `?nodocs`. */
export const docsQuery = /[?&]docs(?:=([^&]*))?(?:&|$)/;

/**
 * The format of the page that the value of `?docs=` asks for, or `undefined` when it asks for a model.
 * @throws {ConfigError} For a value that asks for neither.
 */
export function pageFormatOf(name: string): Format | undefined {
  if (!name || name === 'api') return undefined;
  const format = formatNames.find((known) => known === name);
  if (format) return pageFormatsOf({ formats: [format] })[0];

  const queries = [
    '?docs',
    '?docs=api',
    ...pageFormatsOf({ formats: formatNames }).map((known) => `?docs=${known}`),
  ];
  throw new ConfigError(
    `"?docs=${name}" is no format. Use ${queries.slice(0, -1).join(', ')} or ${queries.at(-1)}.`,
  );
}
