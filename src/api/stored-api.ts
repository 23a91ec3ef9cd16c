/**
 * Reads an `api.json`. It checks every field that docspout reads, so that a damaged file fails here and nowhere later.
 * @module
 */
import type { ApiDocs } from '../model/api.js';
import { limits } from '../model/limits.js';
import { isRecord } from '../options/shapes.js';

/** Gives the place of the first fault below a value, such as `.symbols[2].name`, or nothing for a good value. */
type Check = (value: unknown, depth: number) => string | undefined;

/** Half of a surrogate pair cannot be part of a URL. */
const name: Check = (value) => (typeof value === 'string' && !/\p{Cs}/u.test(value) ? undefined : '');
const text: Check = (value) => (typeof value === 'string' ? undefined : '');

function listOf(item: Check, leastLength = 0): Check {
  return (value, depth) => {
    if (!Array.isArray(value) || value.length < leastLength) return '';
    for (const [at, each] of value.entries()) {
      const fault = item(each, depth);
      if (fault !== undefined) return `[${at}]${fault}`;
    }
    return undefined;
  };
}

/** An object may have further fields, which a later release has added. */
function object(required: Record<string, Check>, optional: Record<string, Check> = {}): Check {
  const fields = Object.entries({ ...required, ...optional });
  return (value, depth) => {
    if (!isRecord(value) || depth > 3 * limits.memberDepth) return '';
    for (const [key, check] of fields) {
      const fault = value[key] === undefined && key in optional ? undefined : check(value[key], depth + 1);
      if (fault !== undefined) return `.${key}${fault}`;
    }
    return undefined;
  };
}

const texts = listOf(text);
const textsByName: Check = (value, depth) => (isRecord(value) ? texts(Object.values(value), depth) : '');

const params: Check = listOf(
  object({ name: text }, { type: text, default: text, children: (...args) => params(...args) }),
);
const comment = object({}, { tags: listOf(object({ tag: text, description: text })) });
const inherits = object({}, { props: texts, events: texts, slots: texts });

const declaration = object(
  { kind: text, signature: text },
  {
    overload: text,
    modifiers: texts,
    assigns: texts,
    type: text,
    default: text,
    deprecated: text,
    params,
    returns: object({}, { type: text }),
    component: object({ props: params }, { events: params, slots: params, inherits }),
    doc: comment,
    overview: comment,
  },
);

const symbols: Check = listOf(
  object(
    { id: name, name: text, language: name, route: name, declarations: listOf(declaration, 1) },
    {
      anchor: name,
      parents: listOf(object({ name: text }, { id: text, typeArguments: texts })),
      members: (...args) => symbols(...args),
      inherited: listOf(object({ from: text, names: texts }, { typeArguments: textsByName })),
    },
  ),
);

const exported = object(
  { name: text },
  { symbol: text, module: text, external: object({}, { module: text, name: text }) },
);
const modules = listOf(
  object({ id: name, name: text, language: name, route: name, exports: listOf(exported) }),
);
const api = object({ modules, symbols });

/**
 * The API in the text of an `api.json`.
 * @throws For a text that cannot be used. The message completes "Cannot use this file:".
 */
export function readApi(json: string): ApiDocs {
  let docs: unknown;
  try {
    docs = JSON.parse(json);
  } catch (cause) {
    throw new Error('it is not valid JSON. Build that project again', { cause });
  }
  const version = isRecord(docs) ? docs.apiVersion : undefined;
  if (typeof version === 'number' && version > 1)
    throw new Error('a newer docspout wrote it. Update docspout');
  if (version !== 1) throw new Error('it is not an api.json. Build that project with "--pages api -f json"');

  const fault = api(docs, 0) ?? findDanglingExport(docs as ApiDocs);
  if (fault !== undefined)
    throw new Error(`it is damaged at ${fault.slice(1, 200)}. Build that project again`);
  return docs as ApiDocs;
}

function findDanglingExport({ modules, symbols }: ApiDocs): string | undefined {
  // The loop also visits the members that it adds.
  const all = new Set(symbols);
  for (const { members = [] } of all) for (const member of members) all.add(member);
  const ids = new Set([...all].map(({ id }) => id));
  for (const [at, { exports }] of modules.entries()) {
    const position = exports.findIndex(({ symbol }) => symbol !== undefined && !ids.has(symbol));
    if (position !== -1) return `.modules[${at}].exports[${position}].symbol`;
  }
  return undefined;
}
