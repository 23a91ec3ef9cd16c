/**
 * Lists the members of a written type as the rows of a component's table. `parents.ts` finds only named types, which
 * can be ancestors. Props also come from unions, from object types that are passed to a generic alias, and from other
 * components. What cannot be listed stays in `inherits`, so nothing is lost in silence.
 * @module
 */
import {
  joinRows,
  noRows,
  propsOfComponentTypes,
  rowsOfMember,
  transparentTypes,
  uniteRows,
  withOptional,
  type Rows,
} from '../extract/component-rows.js';
import type { ComponentTable, Param } from '../model/docs.js';
import { limits } from '../model/limits.js';
import { oneLine } from '../text/markdown.js';
import { declarationsOf, membersOf, siteOf, type Declaration } from './declarations.js';
import type { ApiGraph } from './graph.js';
import type { ApiSymbol, Site } from './nodes.js';
import { filterOf, operatorNamed, passes, readKeys, type MemberFilter } from './parents.js';
import {
  aliasedType,
  branchesOf,
  insideParentheses,
  readLiteral,
  readReference,
  splitAtTopLevel,
  splitObjectType,
  readTypeParams,
} from './type-expression.js';
import { spellOut, type WrittenType } from './written-type.js';

/** A row, with the place from which the names in its type and its text are looked up. */
export interface PlacedRow extends Param {
  /** Absent for a row that only gives a default. */
  site?: Site;
}

/** A written type, with the declarations that have the comments of the object types in it. */
export interface PropsType extends WrittenType {
  args: ReadonlyMap<string, PropsType | undefined>;
  members: readonly Declaration[];
  /** The types and components that are being listed around it, from the outermost. */
  trail: readonly ApiSymbol[];
}

/** The state of the search for one table. */
export interface Search {
  graph: ApiGraph;
  table: ComponentTable;
  /** Every type and component that has been listed. Their number is limited. */
  visited: Declaration[];
  /** How many more parts of types may be read. Aliases that each use a parameter twice would take exponential time. */
  stepsLeft: number;
  /** The rows of the component that a name stands for, if it stands for one. */
  rowsOfValue(name: string, from: PropsType): Rows<PlacedRow> | undefined;
}

/** Types that give no props. */
const emptyType = /^(?:object|unknown|any|never|(?:\w+\.)?RefAttributes<.*>|)$/s;
/** `T extends any ? X : never` applies `X` to each branch of `T`. */
const distributive = /^\w+ extends (?:any|unknown)\s+\?([^]+):\s*never$/;
/** `{ [K in keyof T]: T[K] }` is a copy of `T`. */
const copyOfType = /^\{\s*\[(\w+) in keyof (\w+)\]: \2\[\1\];?\s*\}$/;

/** The rows that a type gives. */
export function rowsOfType(written: PropsType, search: Search): Rows<PlacedRow> {
  const ofPart = (text: string): Rows<PlacedRow> => rowsOfType({ ...written, text }, search);
  search.stepsLeft--;
  if (search.stepsLeft < 0) return unlisted(written);
  const [, distributed] = distributive.exec(written.text) ?? [];
  if (distributed) return ofPart(distributed);
  if (splitAtTopLevel(written.text, '?').length > 1) return unlisted(written);
  const branches = branchesOf(written.text);
  if (branches.length > 1) return uniteRows(branches.map(ofPart));
  const parts = splitAtTopLevel(branches[0] ?? '', '&');
  if (parts.length > 1) return joinRows(parts.map(ofPart));

  const [text = ''] = parts;
  const type = { ...written, text };
  const [, , copied] = copyOfType.exec(text) ?? [];
  if (copied) return ofPart(copied);
  if (emptyType.test(text)) return noRows();
  const inner = insideParentheses(text);
  if (inner !== undefined) return ofPart(inner);
  if (text.startsWith('typeof '))
    return search.rowsOfValue(text.slice('typeof '.length), type) ?? unlisted(type);
  return (
    (text.startsWith('{') ? rowsOfObjectType(type, search) : rowsOfReference(type, search)) ?? unlisted(type)
  );
}

function unlisted(type: PropsType): Rows<PlacedRow> {
  return { rows: [], inherits: [oneLine(spellOut(type.text, type))] };
}

function rowsOfObjectType(type: PropsType, search: Search): Rows<PlacedRow> | undefined {
  const withoutSpace = (code: string): string => code.replace(/[\s;,]+/g, '');
  const declared = new Map(type.members.map((member) => [withoutSpace(member.symbol.signature), member]));
  const rows: PlacedRow[] = [];
  for (const code of splitObjectType(type.text)) {
    if (/^(?:[+-]?readonly )?\[\w+ in /.test(code)) return undefined;
    const member = declared.get(withoutSpace(code));
    const [, name, optional, memberType] =
      /^(?:readonly )?([\w$]+|'[^']*'|"[^"]*")(\?)?:([^]+)$/.exec(code) ?? [];
    if (member) rows.push(...rowsOfMembers([member], type, search).rows);
    else if (name && memberType) {
      const row = {
        name: readLiteral(name) ?? name,
        type: spellOut(memberType.trim(), type),
        site: type.site,
      };
      rows.push(withOptional(row, optional !== undefined));
    }
  }
  return joinRows([{ rows, inherits: [] }]);
}

function rowsOfReference(type: PropsType, search: Search): Rows<PlacedRow> | undefined {
  const { graph } = search;
  const reference = readReference(type.text);
  if (!reference) return undefined;
  const { name } = reference;
  if (type.args.has(name)) {
    const argument = type.args.get(name);
    return argument ? rowsOfType(argument, search) : noRows();
  }
  const args = reference.args.map((text) => ({ ...type, text }));
  const [operand, keys] = args;
  const lastName = name.slice(name.lastIndexOf('.') + 1);
  if (operand && transparentTypes.has(lastName)) return rowsOfType(operand, search);
  if (operand && propsOfComponentTypes.has(lastName))
    return search.rowsOfValue(operand.text.replace(/^typeof /, ''), type);

  const symbol = graph.findParentType(type.site, name);
  if (symbol?.node === 'symbol') return rowsOfSymbol(symbol, args, type, search);
  const operator = operatorNamed(graph, name, type.site);
  if (!operator || !operand) return undefined;
  const filter = filterOf(operator, keys && keysOf(keys, search));
  return filter && filterRows(rowsOfType(operand, search), filter);
}

function keysOf(type: PropsType, search: Search): ReadonlySet<string> | undefined {
  const argument = type.args.get(type.text);
  if (argument) return keysOf(argument, search);
  const [, operand] = /^keyof ([^|]+)$/.exec(type.text) ?? [];
  if (!operand) return readKeys(search.graph, type, 0);
  return new Set(rowsOfType({ ...type, text: operand }, search).rows.map(({ name }) => name));
}

function rowsOfSymbol(
  symbol: ApiSymbol,
  given: readonly PropsType[],
  from: PropsType,
  search: Search,
): Rows<PlacedRow> | undefined {
  if (from.trail.includes(symbol)) return noRows();
  if (search.visited.length > limits.lineage) return undefined;
  const declarations = declarationsOf(search.graph.files, symbol).filter(
    (each) => each.symbol.kind !== 'variable' && each.symbol.kind !== 'function',
  );
  search.visited.push(...declarations);
  const trail = [...from.trail, symbol];
  const rows = joinRows(
    declarations.map((declaration) => rowsOfDeclaration(declaration, given, trail, search)),
  );
  // A type that only a compiler can work out is listed by its name, and not by its definition.
  const isComputed = rows.rows.length === 0 && rows.inherits.some((each) => !readReference(each));
  return isComputed || declarations.length === 0 ? undefined : rows;
}

function rowsOfDeclaration(
  declaration: Declaration,
  given: readonly PropsType[],
  trail: readonly ApiSymbol[],
  search: Search,
): Rows<PlacedRow> {
  const { symbol } = declaration;
  const outside: PropsType = {
    text: '',
    site: siteOf(declaration),
    args: new Map(),
    members: membersOf(declaration),
    trail,
  };
  const args = readTypeParams(symbol).map(({ name, default: fallback }, at) => {
    return [name, given[at] ?? (fallback ? { ...outside, text: fallback } : undefined)] as const;
  });
  const inside = { ...outside, args: new Map(args) };
  const ofType = (text: string): Rows<PlacedRow> => rowsOfType({ ...inside, text }, search);
  const aliased = symbol.kind === 'type' ? aliasedType(symbol.signature) : undefined;
  // The members of a `@typedef {Object}` are in its tags.
  if (aliased && !/^object$/i.test(aliased)) return ofType(aliased);
  return joinRows([rowsOfMembers(inside.members, inside, search), ...(symbol.extends ?? []).map(ofType)]);
}

function rowsOfMembers(
  members: readonly Declaration[],
  owner: PropsType,
  { graph, table }: Search,
): Rows<PlacedRow> {
  const rows = members.flatMap((member) =>
    rowsOfMember(member.symbol, table, graph.settings.tags).map((row) => ({
      ...row,
      ...(row.type && { type: spellOut(row.type, owner) }),
      site: siteOf(member),
    })),
  );
  return joinRows([{ rows, inherits: [] }]);
}

/** Applies `Omit`, `Pick`, `Partial` or `Required`. */
function filterRows({ rows, inherits }: Rows<PlacedRow>, filter: MemberFilter): Rows<PlacedRow> {
  const { only, except = [], optional } = filter;
  const kept = rows.filter(({ name }) => passes(filter, name));
  const isUnlisted = (key: string): boolean => !rows.some(({ name }) => name === key);
  const keys = [...(only ?? except)].filter(isUnlisted);
  const narrow = (type: string): string => {
    const omitted = readOmit(type);
    return only
      ? printFilter('Pick', omitted.type, keys)
      : printFilter('Omit', omitted.type, [...omitted.keys, ...keys]);
  };
  return {
    rows: optional === undefined ? kept : kept.map((row) => withOptional(row, optional)),
    inherits: only && keys.length === 0 ? [] : inherits.map(narrow),
  };
}

/** Shortens the types that are not listed. A key need not be omitted from one where a row takes its place. */
export function withoutListedKeys({ rows, inherits }: Rows): string[] {
  const listed = new Set(rows.map(({ name }) => name));
  const shortened = inherits.map((written) => {
    const { type, keys } = readOmit(written);
    return printFilter(
      'Omit',
      type,
      keys.filter((key) => !listed.has(key)),
    );
  });
  return [...new Set(shortened)];
}

/** The parts of `Omit<T, 'a' | 'b'>`. Any other type is one of which no keys are omitted. */
function readOmit(written: string): { type: string; keys: string[] } {
  const { name, args: [type, union] = [] } = readReference(written) ?? {};
  const keys = splitAtTopLevel(union ?? '', '|').map(readLiteral);
  const isOmit = name === 'Omit' && type !== undefined && keys.every((key) => key !== undefined);
  return isOmit ? { type, keys } : { type: written, keys: [] };
}

function printFilter(operator: 'Omit' | 'Pick', type: string, keys: readonly string[]): string {
  const union = [...new Set(keys)].map((key) => `'${key}'`).join(' | ');
  return union ? `${operator}<${type}, ${union}>` : type;
}
