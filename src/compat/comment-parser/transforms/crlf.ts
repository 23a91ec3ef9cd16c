import type { Transform } from './index.js';
import { retoken } from './retoken.js';

/** A kind of line end. */
export type Ending = 'LF' | 'CRLF';

/** Makes a transform that sets the end of every line, the last too. */
export default function crlf(ending: Ending): Transform {
  return (block) => retoken(block, () => ({ lineEnd: ending === 'LF' ? '' : '\r' }));
}
