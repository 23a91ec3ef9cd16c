/**
 * The addresses of the common types in the standard library of C++.
 * @module
 */
import type { ExternalName } from '../../extract/module-rules.js';
import { wordSet } from '../../model/collections.js';

/** The types whose page on cppreference.com has their name, by the section that it is in. */
const typesBySection = Object.entries({
  atomic: 'atomic',
  container: `array deque forward_list list map multimap multiset priority_queue queue set span stack unordered_map
    unordered_set vector`,
  error: 'error_code exception invalid_argument logic_error out_of_range runtime_error system_error',
  memory: 'allocator shared_ptr unique_ptr weak_ptr',
  string: 'basic_string basic_string_view',
  thread: 'condition_variable future mutex promise thread',
  utility: 'any expected hash initializer_list optional pair tuple variant',
  'utility/functional': 'function reference_wrapper',
}).flatMap(([section, names]) => [...wordSet(names)].map((name) => [name, `${section}/${name}`] as const));

const pagesByType = new Map<string, string>([
  ...typesBySection,
  ['string', 'string/basic_string'],
  ['string_view', 'string/basic_string_view'],
  ['istream', 'io/basic_istream'],
  ['ostream', 'io/basic_ostream'],
]);

/** The page of a type in `std`. */
export function standardUrl({ module, names }: ExternalName): string | undefined {
  const [namespace, type = '', member] = module === undefined ? names : [module, ...names];
  const page = namespace === 'std' && member === undefined ? pagesByType.get(type) : undefined;
  return page && `https://en.cppreference.com/w/cpp/${page}`;
}
