/**
 * The addresses of the common types in the standard library of C++.
 * @module
 */
import type { ExternalName } from '../../extract/module-rules.js';
import { wordSet } from '../../model/collections.js';
import { indexByName } from '../name-tables.js';

/** The types whose page on cppreference.com has their name, by the section that it is in. */
const sectionOfType = indexByName({
  atomic: 'atomic',
  container: `array deque forward_list list map multimap multiset priority_queue queue set span stack unordered_map
    unordered_set vector`,
  error: 'error_code exception invalid_argument logic_error out_of_range runtime_error system_error',
  memory: 'allocator shared_ptr unique_ptr weak_ptr',
  string: 'basic_string basic_string_view',
  thread: 'condition_variable future mutex promise thread',
  utility: 'any expected hash initializer_list optional pair tuple variant',
  'utility/functional': 'function reference_wrapper',
  io: 'basic_istream basic_ostream',
});

/** Each of these is an alias, and is documented on the page of its template, such as `basic_string`. */
const aliases = wordSet('string string_view istream ostream');

/** The page of a type in `std`. */
export function standardUrl({ module, names }: ExternalName): string | undefined {
  const [namespace, type = '', member] = module === undefined ? names : [module, ...names];
  if (namespace !== 'std' || member !== undefined) return undefined;
  const page = aliases.has(type) ? `basic_${type}` : type;
  const section = sectionOfType.get(page);
  return section && `https://en.cppreference.com/w/cpp/${section}/${page}`;
}
