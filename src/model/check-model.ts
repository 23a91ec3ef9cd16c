/**
 * Checks a model that docspout did not make itself: one that was stored, or one that a user's function gave.
 * @module
 */
import type { FileDocs } from './docs.js';
import { limits } from './limits.js';

/** Throws an error that says what is wrong, unless a value has all that pages rely on in a model. */
export function checkModel(value: unknown): asserts value is FileDocs {
  check(value, 'model', 'model', 0);
}

/** A checked copy of a model, with only what JSON can hold. Whoever made the original cannot change it any more. */
export function copyChecked(value: unknown): FileDocs {
  checkModel(value);
  return JSON.parse(JSON.stringify(value)) as FileDocs;
}

/**
 * The fields that pages rely on, by shape. A field's type is another shape or the result of `typeof`, and ends in `[]`
 * for a list. A name ends in `?` where the field may be missing.
 */
const shapes: Record<string, Record<string, string>> = {
  model: {
    language: 'string',
    'namespace?': 'string',
    'module?': 'comment',
    symbols: 'symbol[]',
    comments: 'comment[]',
    'imports?': 'binding[]',
    'reexports?': 'binding[]',
    'typeOnlyExports?': 'string[]',
    diagnostics: 'diagnostic[]',
  },
  symbol: {
    name: 'string',
    kind: 'string',
    signature: 'string',
    'localName?': 'string',
    'modifiers?': 'string[]',
    'type?': 'string',
    'default?': 'string',
    'extends?': 'string[]',
    'implements?': 'string[]',
    'mixins?': 'string[]',
    'receiver?': 'string',
    'namespace?': 'string',
    'exampleOf?': 'string',
    'assigns?': 'string[]',
    'wraps?': 'string',
    'deprecated?': 'string',
    'group?': 'group',
    'doc?': 'comment',
    'overview?': 'comment',
    'params?': 'param[]',
    'typeParams?': 'param[]',
    'returns?': 'outcome',
    'component?': 'component',
    'componentOptions?': 'component',
    'members?': 'symbol[]',
    loc: 'location',
  },
  group: { title: 'string', 'description?': 'string' },
  param: {
    name: 'string',
    'type?': 'string',
    'default?': 'string',
    'description?': 'string',
    'deprecated?': 'string',
    'hiddenBy?': 'string',
    'children?': 'param[]',
  },
  component: { props: 'param[]', 'events?': 'param[]', 'slots?': 'param[]', 'inherits?': 'inherits' },
  inherits: { 'props?': 'string[]', 'events?': 'string[]', 'slots?': 'string[]' },
  outcome: { 'type?': 'string', 'description?': 'string', 'properties?': 'param[]' },
  comment: { description: 'string', tags: 'tag[]', 'references?': 'reference[]', loc: 'location' },
  tag: {
    tag: 'string',
    'name?': 'string',
    'type?': 'string',
    'default?': 'string',
    description: 'string',
    'items?': 'string[]',
    'alias?': 'string',
    'extras?': 'string[]',
    'content?': 'string',
    'children?': 'tag[]',
    'loc?': 'location',
  },
  reference: { target: 'string', loc: 'location' },
  binding: {
    name: 'string',
    original: 'string',
    'from?': 'string',
    'except?': 'string[]',
    'scope?': 'string',
    'line?': 'number',
  },
  diagnostic: { code: 'string', severity: 'string', message: 'string', line: 'number', column: 'number' },
  location: { start: 'position', end: 'position' },
  position: { line: 'number', column: 'number' },
};

const fieldsByShape = new Map(
  Object.entries(shapes).map(([shape, fields]) => [
    shape,
    Object.entries(fields).map(([key, type]) => ({
      name: key.replace('?', ''),
      isOptional: key.endsWith('?'),
      type,
    })),
  ]),
);

/** Members nest, and so do the parameters and tags inside the deepest of them. */
const deepestNesting = 3 * limits.memberDepth;

/** Throws unless a value has a type. `name` is that of its field, for the message. */
function check(value: unknown, type: string, name: string, depth: number): void {
  if (!hasOuterType(value, type)) throw new Error(`a "${name}" in it is missing or of the wrong type`);
  if (depth > deepestNesting) throw new Error('it nests too deep');
  if (type.endsWith('[]')) {
    for (const item of value as unknown[]) check(item, type.slice(0, -2), name, depth);
  }
  for (const field of fieldsByShape.get(type) ?? []) {
    const inner = (value as Record<string, unknown>)[field.name];
    if (inner !== undefined || !field.isOptional) check(inner, field.type, field.name, depth + 1);
  }
}

function hasOuterType(value: unknown, type: string): boolean {
  if (type.endsWith('[]')) return Array.isArray(value);
  return value !== null && typeof value === (fieldsByShape.has(type) ? 'object' : type);
}
