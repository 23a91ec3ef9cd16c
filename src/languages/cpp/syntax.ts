import type { Row } from '../../extract/scanner/row.js';
import { c } from '../c/syntax.js';

/** C++. */
export const cpp: Row = {
  ...c,
  name: 'cpp',
  extensions: ['.cpp', '.cc', '.cxx', '.h', '.hpp', '.hh', '.hxx'],
};
