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
  tableOf,
  withOptional,
  type Rows,
} from '../extract/component-rows.js';
import type { Component, ComponentTable, Param } from '../model/docs.js';
import { limits } from '../model/limits.js';
import {
  rowsOfType,
  withoutListedKeys,
  type PlacedRow,
  type PropsType,
  type Search,
} from './component-types.js';
import { declarationsOf, membersOf, siteOf, type Declaration } from './declarations.js';
import type { ApiGraph } from './graph.js';
import type { ApiSymbol, Site } from './nodes.js';

/** The tables of a component, with all that the project says of them. */
export type ComponentTables = Record<ComponentTable, Rows<PlacedRow>>;

const mostSteps = 5000;

/**
 * A declaration's component with the props, events and slots that other files declare. Its `inherits` keeps the types
 * that are not in the project, such as those of the DOM. A declaration that is no component gives nothing.
 */
export function completeComponent(graph: ApiGraph, declaration: Declaration): Component | undefined {
  const tables = findComponentTables(graph, declaration);
  if (!tables) return undefined;
  const plain = componentTables.map((table) => {
    const { rows, inherits } = tables[table];
    return [table, { rows: rows.map(({ site, ...row }) => row), inherits }] as const;
  });
  return createComponent(Object.fromEntries(plain));
}

/** The same as {@link completeComponent}, with the place of each row. Rows that `show` hides are left out. */
export function findComponentTables(graph: ApiGraph, declaration: Declaration): ComponentTables | undefined {
  const source = declaration.symbol.component ? declaration : findAliased(graph, declaration);
  if (!source) return undefined;
  const { show, tags } = graph.settings;
  const isShown = ({ hiddenBy = '' }: Param): boolean => {
    const key = tags.get(hiddenBy)?.hiddenUnless;
    return key === undefined || show[key];
  };
  const complete = (table: ComponentTable): Rows<PlacedRow> => {
    const search: Search = {
      graph,
      table,
      visited: [source],
      stepsLeft: mostSteps,
      rowsOfValue: (name, from) => rowsOfValue(name, from, search),
    };
    const found = rowsOfComponent(source, [], search);
    return { rows: found.rows.filter(isShown), inherits: withoutListedKeys(found) };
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

function rowsOfValue(name: string, { site, trail }: PropsType, search: Search): Rows<PlacedRow> | undefined {
  const found = search.visited.length <= limits.lineage ? findComponent(search.graph, site, name) : undefined;
  if (!found) return undefined;
  if (trail.includes(found.symbol)) return noRows();
  search.visited.push(found.declaration);
  return rowsOfComponent(found.declaration, [...trail, found.symbol], search);
}

function rowsOfComponent(
  declaration: Declaration,
  trail: readonly ApiSymbol[],
  search: Search,
): Rows<PlacedRow> {
  const { file } = declaration;
  const site = siteOf(declaration);
  const { component, componentOptions } = declaration.symbol;
  const { rows, inherits } = tableOf((component ?? componentOptions) as Component, search.table);
  const own = rows.map((row) => ((row.type ?? row.description) ? { ...row, site } : row));
  // A type in `inherits` may have been part of any alias of the file, which then has the comments of its members.
  const aliases = inherits.length > 0 ? file.docs.symbols.filter(({ kind }) => kind === 'type') : [];
  const members = aliases.flatMap((symbol) => membersOf({ file, scope: symbol.name, symbol }));
  const inFile = { site: { path: file.path, scope: '' }, args: new Map<string, PropsType>(), members, trail };
  const inherited = inherits.map((text) => rowsOfType({ ...inFile, text }, search));
  const declared = joinRows([{ rows: own.filter(({ type }) => type), inherits: [] }, ...inherited]);
  // A prop that its type requires stays required with a destructured default, but not with a class's `defaultProps`.
  const required = new Set(declared.rows.filter(({ optional }) => !optional).map(({ name }) => name));
  const withRequiredness = (row: PlacedRow): PlacedRow =>
    required.has(row.name) && declaration.symbol.kind !== 'class' ? withOptional(row, false) : row;
  // A row that only gives a default stands where its type declares it.
  const joined = joinRows([{ rows: own.map(withRequiredness), inherits: [] }, declared]);
  if (inherited.every((each) => each.rows.length === 0)) return joined;
  const order = new Map(declared.rows.map(({ name }, at) => [name, at]));
  const positionOf = ({ name }: Param): number => order.get(name) ?? order.size;
  return { ...joined, rows: joined.rows.sort((a, b) => positionOf(a) - positionOf(b)) };
}
