import type * as Ejs from 'ejs';
import { load } from '../../platform/load.js';

/** EJS is loaded by the first template, so a build that makes only models does not pay for it. */
export function loadEjs(): typeof Ejs {
  return load<typeof Ejs>('ejs');
}
