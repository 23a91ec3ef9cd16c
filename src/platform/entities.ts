import type * as Entities from 'entities/decode';
import { load } from './load.js';

/**
 * Decodes the entities of HTML in code or in an attribute. The package that knows them all is loaded only when
 * there is one to decode.
 */
export function decodeEntities(text: string): string {
  if (!text.includes('&') || !/&#?\w+;/.test(text)) return text;
  // Authors indent code with `&nbsp;`, and readers who copy that code need ordinary spaces.
  return load<typeof Entities>('entities/decode').decodeHTMLStrict(text.replaceAll('&nbsp;', ' '));
}
