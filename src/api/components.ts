/**
 * Completes a component from other files. Its model lists what its own file says, and has the types that it could not
 * follow in `inherits`. This follows those through the graph.
 * @module
 */
import {
  componentTables,
  createComponent,
  joinRows,
  noRows,
  propsOfComponentTypes,
  rowsOfMember,
  tableOf,
  transparentTypes,
  uniteRows,
  withOptional,
  type Rows,
} from '../extract/component-rows.js';
import type { Component, ComponentTable, Param } from '../model/docs.js';
import { limits } from '../model/limits.js';
import { oneLine } from '../text/markdown.js';
import { declarationsOf, membersOf, siteOf, type Declaration } from './declarations.js';
import type { ApiGraph } from './graph.js';
import type { ApiSymbol, Site } from './nodes.js';
import { partsOfType, passes, type MemberFilter, type Parent } from './parents.js';
import { aliasedType, readReference, splitAtTopLevel, typeParamsOf } from './type-expression.js';

/** A row, with the place from which the names in its type and its text are looked up. */
export interface PlacedRow extends Param {
  /** Absent for a row that only gives a default. */
  site?: Site;
}

/** The tables of a component, with all that the project says of them. */
export type ComponentTables = Record<ComponentTable, Rows<PlacedRow>>;

/** The state of the search for one table. */
interface Search {
  graph: ApiGraph;
  table: ComponentTable;
  /** The types and components that are being listed, from the outermost. */
  trail: readonly ApiSymbol[];
  /** Every type and component that has been listed. Their number is limited. */
  visited: Declaration[];
}

/**
 * A declaration's component with the props, events and slots that other files declare. Its `inherits` keeps the types
 * that are not in the project, such as those of the DOM. A declaration that is no component gives nothing.
 * @param readPaths Gets the path of each source that the result was read from.
 */
export function completeComponent(
  graph: ApiGraph,
  declaration: Declaration,
  readPaths?: Set<string>,
): Component | undefined {
  const tables = findComponentTables(graph, declaration, readPaths);
  if (!tables) return undefined;
  const plain = componentTables.map((table) => {
    const { rows, inherits } = tables[table];
    return [table, { rows: rows.map(({ site, ...row }) => row), inherits }] as const;
  });
  return createComponent(Object.fromEntries(plain));
}

/** The same as {@link completeComponent}, with the place of each row. Rows that `show` hides are left out. */
export function findComponentTables(
  graph: ApiGraph,
  declaration: Declaration,
  readPaths?: Set<string>,
): ComponentTables | undefined {
  const source = declaration.symbol.component ? declaration : findAliased(graph, declaration);
  if (!source) return undefined;
  const { show, tags } = graph.settings;
  const isShown = ({ hiddenBy = '' }: Param): boolean => {
    const key = tags.get(hiddenBy)?.hiddenUnless;
    return key === undefined || show[key];
  };
  const complete = (table: ComponentTable): Rows<PlacedRow> => {
    const search: Search = { graph, table, trail: [], visited: [source] };
    const { rows, inherits } = rowsOfComponent(source, search);
    for (const { file } of search.visited) readPaths?.add(file.path);
    return { rows: rows.filter(isShown), inherits };
  };
  return { props: complete('props'), events: complete('events'), slots: complete('slots') };
}

/** Whether a declaration may be another name for a component, as `Menu.Item = MenuItem` is. */
export function mayNameComponent({ name, default: value = '' }: Declaration['symbol']): boolean {
  return /^[A-Z]/.test(name) && /^[A-Z][\w$]*[a-z][\w$.]*$/.test(value);
}

function findAliased(graph: ApiGraph, declaration: Declaration): Declaration | undefined {
  const { file, symbol } = declaration;
  if (!mayNameComponent(symbol) || !graph.scopeOf(file.path).family.rules.typeOperators) return undefined;
  const found = findComponent(graph, { path: file.path, scope: '' }, symbol.default ?? '')?.declaration;
  return found?.symbol.component ? found : undefined;
}

function findComponent(
  graph: ApiGraph,
  site: Site,
  name: string,
): { symbol: ApiSymbol; declaration: Declaration } | undefined {
  const symbol = graph.names.findName(site, name.split('.'))[0]?.target;
  if (symbol?.node !== 'symbol') return undefined;
  const declaration = declarationsOf(graph.files, symbol).find(
    (each) => each.symbol.component ?? each.symbol.componentOptions,
  );
  return declaration && { symbol, declaration };
}

function rowsOfComponent(declaration: Declaration, search: Search): Rows<PlacedRow> {
  const site = siteOf(declaration);
  const { component, componentOptions } = declaration.symbol;
  const { rows, inherits } = tableOf((component ?? componentOptions) as Component, search.table);
  const own = rows.map((row) => ((row.type ?? row.description) ? { ...row, site } : row));
  const inherited = inherits.map((type) => rowsOfType(type, { path: site.path, scope: '' }, [], search));
  const declared = joinRows([{ rows: own.filter(({ type }) => type), inherits: [] }, ...inherited]);
  // A row that only gives a default stands where its type declares it.
  const joined = joinRows([{ rows: own, inherits: [] }, declared]);
  const order = new Map(declared.rows.map(({ name }, at) => [name, at]));
  const positionOf = ({ name }: Param): number => order.get(name) ?? order.size;
  return { ...joined, rows: joined.rows.sort((a, b) => positionOf(a) - positionOf(b)) };
}

/** @param members Those of the alias that the type is a part of. They belong to the object types that it spells out. */
function rowsOfType(
  text: string,
  site: Site,
  members: readonly Declaration[],
  search: Search,
): Rows<PlacedRow> {
  const ofPart = (part: string): Rows<PlacedRow> => rowsOfType(part, site, members, search);
  const branches = splitAtTopLevel(text, '|').filter((part) => part !== 'undefined' && part !== 'null');
  if (branches.length > 1) return uniteRows(branches.map(ofPart));
  const parts = splitAtTopLevel(branches[0] ?? '', '&');
  if (parts.length > 1) return joinRows(parts.map(ofPart));
  const [type = ''] = parts;
  if (/^(?:\{\s*\}|object|unknown|any|)$/.test(type)) return noRows();
  if (type.startsWith('(') && splitAtTopLevel(type, ' ').length === 1) return ofPart(type.slice(1, -1));

  if (type.startsWith('typeof '))
    return rowsOfParent({ type: undefined, name: type, filter: {}, written: { text: type, site } }, search);
  const { name = '', args: [operand] = [] } = readReference(type) ?? {};
  if (operand && transparentTypes.has(lastStepOf(name))) return ofPart(operand);
  if (operand && name === 'Partial') return filterRows(ofPart(operand), { optional: true });
  const parents = partsOfType(search.graph, type, site);
  if (parents.length > 0) return joinRows(parents.map((parent) => rowsOfParent(parent, search)));

  const code = type.startsWith('{') ? withoutSpace(type) : '';
  const spelledOut = members.filter(({ symbol }) => code.includes(withoutSpace(symbol.signature)));
  return spelledOut.length > 0 ? rowsOfMembers(spelledOut, search) : { rows: [], inherits: [oneLine(type)] };
}

function rowsOfParent({ type, name, filter, written }: Parent, search: Search): Rows<PlacedRow> {
  const { graph, trail, visited } = search;
  const text = oneLine(written?.text ?? name);
  const operand = propsOfComponentTypes.has(lastStepOf(name)) ? readReference(text)?.args[0] : text;
  const [, valueName] = /^typeof ([\w$.]+)$/.exec(operand ?? '') ?? [];
  const component = valueName && written ? findComponent(graph, written.site, valueName) : undefined;
  const symbol = component?.symbol ?? type;
  if (symbol?.node !== 'symbol' || visited.length > limits.lineage)
    return filterRows({ rows: [], inherits: [text] }, filter);
  if (trail.includes(symbol)) return noRows();

  const inner = { ...search, trail: [...trail, symbol] };
  const declarations = component ? [component.declaration] : declarationsOf(graph.files, symbol);
  visited.push(...declarations);
  if (component) return filterRows(rowsOfComponent(component.declaration, inner), filter);
  const rows = joinRows(declarations.map((declaration) => rowsOfDeclaration(declaration, inner)));
  // A type that only a compiler can work out is best known by its name.
  const isComputed = rows.rows.length === 0 && rows.inherits.some((each) => !readReference(each));
  return filterRows(isComputed ? { rows: [], inherits: [text] } : rows, filter);
}

function rowsOfDeclaration(declaration: Declaration, search: Search): Rows<PlacedRow> {
  const { symbol } = declaration;
  if (symbol.kind === 'variable' || symbol.kind === 'function') return noRows();
  const members = membersOf(declaration);
  const typeParams = typeParamsOf(symbol);
  const ofType = (type: string): Rows<PlacedRow> => {
    const { rows, inherits } = rowsOfType(type, siteOf(declaration), members, search);
    return { rows, inherits: inherits.filter((each) => !typeParams.includes(each)) };
  };
  const aliased = symbol.kind === 'type' ? aliasedType(symbol.signature) : undefined;
  // The members of a `@typedef {Object}` are in its tags.
  if (aliased && !/^object$/i.test(aliased)) return ofType(aliased);
  return joinRows([rowsOfMembers(members, search), ...(symbol.extends ?? []).map(ofType)]);
}

function rowsOfMembers(members: readonly Declaration[], { graph, table }: Search): Rows<PlacedRow> {
  const rows = members.flatMap((member) =>
    rowsOfMember(member.symbol, table, graph.settings.tags).map((row) => ({ ...row, site: siteOf(member) })),
  );
  return joinRows([{ rows, inherits: [] }]);
}

/** Applies `Omit`, `Pick`, `Partial` or `Required`. */
function filterRows({ rows, inherits }: Rows<PlacedRow>, filter: MemberFilter): Rows<PlacedRow> {
  const { only, except, optional } = filter;
  const kept = rows.filter(({ name }) => passes(filter, name));
  const isUnlisted = (key: string): boolean => !rows.some(({ name }) => name === key);
  const keys = [...(only ?? except ?? [])].filter((key) => isUnlisted(key) && (!only || passes(filter, key)));
  const operator = only ? 'Pick' : 'Omit';
  const union = keys.map((key) => `'${key}'`).join(' | ');
  const filtered = inherits.map((type) => (keys.length > 0 ? `${operator}<${type}, ${union}>` : type));
  return {
    rows: optional === undefined ? kept : kept.map((row) => withOptional(row, optional)),
    inherits: only && keys.length === 0 ? [] : filtered,
  };
}

function lastStepOf(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

function withoutSpace(code: string): string {
  return code.replace(/\s+/g, '');
}
