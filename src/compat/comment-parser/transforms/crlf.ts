import type { Transform } from './index.js';
import { mapTokens } from './map-tokens.js';

/** A kind of line end. */
export type Ending = 'LF' | 'CRLF';

/** Makes a transform that sets the end of every line, the last too. */
export default function crlf(ending: Ending): Transform {
  return (block) => mapTokens(block, () => ({ lineEnd: ending === 'LF' ? '' : '\r' }));
}
