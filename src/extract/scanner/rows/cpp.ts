import type { Row } from '../row.js';
import { c } from './c.js';

/** C++. */
export const cpp: Row = {
  ...c,
  name: 'cpp',
  extensions: ['.cpp', '.cc', '.cxx', '.h', '.hpp', '.hh', '.hxx'],
};
