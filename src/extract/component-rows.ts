/**
 * The rows of a component's tables: its props, its events and its slots. They are made the same way whether a type
 * stands in the component's file or in another.
 * @module
 */
import { proseOf } from '../comments/prose.js';
import { hidingTagIn } from '../comments/roles.js';
import type { TagTable } from '../comments/tag-table.js';
import { appendTo, wordSet } from '../model/collections.js';
import type { Component, ComponentTable, DocComment, DocSymbol, Param } from '../model/docs.js';
import { findTag } from '../model/symbols.js';

/** What is known of one table. */
export interface Rows<Row extends Param = Param> {
  rows: Row[];
  /** The types that give further rows, as written. */
  inherits: string[];
}

/** What is known of each table of a component. */
export type Tables = Partial<Record<ComponentTable, Rows>>;

/** As much of a type's member as its row needs. */
export type Member = Pick<DocSymbol, 'name' | 'type' | 'params' | 'returns' | 'modifiers' | 'doc'>;

/** The tables of a component, in the order of a page. */
export const componentTables: readonly ComponentTable[] = ['props', 'events', 'slots'];

/** Generic types of common libraries that have the props of their first argument. */
export const transparentTypes = wordSet(`
  Readonly NonNullable PropsWithChildren PropsWithRef PropsWithoutRef Simplify Prettify Expand
`);

/** The generic types that give the props of a component, as in `ComponentProps<typeof Button>`. */
export const propsOfComponentTypes = wordSet('ComponentProps ComponentPropsWithRef ComponentPropsWithoutRef');

/** A table of which nothing is known. */
export function noRows<Row extends Param>(): Rows<Row> {
  return { rows: [], inherits: [] };
}

/** A table that has all its rows listed. */
export function listedRows<Row extends Param>(rows: Row[]): Rows<Row> {
  return { rows, inherits: [] };
}

/** One table of a component. */
export function tableOf(component: Component, table: ComponentTable): Rows {
  return { rows: component[table] ?? [], inherits: component.inherits?.[table] ?? [] };
}

/** A component as the model has it, without its empty lists. */
export function createComponent(tables: Tables): Component {
  const component: Component = { props: [] };
  for (const table of componentTables) {
    const rows = tables[table]?.rows ?? [];
    if (rows.length > 0) component[table] = rows;
  }
  for (const table of componentTables) {
    const inherits = tables[table]?.inherits ?? [];
    if (inherits.length > 0) component.inherits = { ...component.inherits, [table]: inherits };
  }
  return component;
}

/** A row with what its comment says. A default in the code overrules the one of a `@default` tag. */
export function describeRow(row: Param, doc: DocComment | undefined, tags: TagTable): Param {
  const described: Param = { name: row.name };
  const type = row.type ?? findTag(doc, 'type')?.type;
  const value = row.default ?? findTag(doc, 'default')?.description.replace(/^`([^`]+)`$/, '$1');
  const description = (doc && proseOf(doc, tags)) || row.description;
  const deprecated = findTag(doc, 'deprecated')?.description;
  const hiddenBy = hidingTagIn(doc, tags);
  if (type) described.type = type;
  if (row.optional) described.optional = true;
  if (value && value !== 'undefined') described.default = value;
  if (description) described.description = description;
  if (deprecated !== undefined) described.deprecated = deprecated;
  if (hiddenBy) described.hiddenBy = hiddenBy;
  return described;
}

/** The rows that a member of a type gives. An index signature gives none, and a call signature may give several. */
export function rowsOfMember(member: Member, table: ComponentTable, tags: TagTable): Param[] {
  const { name, params, doc } = member;
  if (table === 'events' && name === '(call)') return eventsOfCall(member, tags);
  if (/^[([]/.test(name)) return [];
  const optional = table !== 'events' && member.modifiers?.includes('optional');
  const functionType = params && `(${printParams(params)}) => ${member.returns?.type ?? 'void'}`;
  const type = table === 'slots' && params ? params[0]?.type : (member.type ?? functionType);
  const row = describeRow({ name, type, optional }, doc, tags);
  const slotProps = table === 'slots' ? params?.[0]?.children : undefined;
  return [slotProps?.some(({ description }) => description) ? { ...row, children: slotProps } : row];
}

/** `(event: 'open' | 'close', id: number): void` gives two events, whose type is `[id: number]`. */
function eventsOfCall({ params: [event, ...payload] = [], doc }: Member, tags: TagTable): Param[] {
  const names = [...(event?.type ?? '').matchAll(/(['"])(.+?)\1/g)].map((match) => match[2] as string);
  return names.map((name) => describeRow({ name, type: `[${printParams(payload)}]` }, doc, tags));
}

/** Parameters as TypeScript writes them. */
export function printParams(params: readonly Param[]): string {
  const print = ({ name, type, optional, rest }: Param): string =>
    `${rest ? '...' : ''}${name}${optional ? '?' : ''}${type ? `: ${type}` : ''}`;
  return params.map(print).join(', ');
}

/**
 * Joins tables, as `A & B` and `extends` do. Of two rows with one name the first is kept, and the second fills in its
 * missing fields. The first row that has a type decides whether the result is required.
 */
export function joinRows<Row extends Param>(tables: readonly Rows<Row>[]): Rows<Row> {
  const byName = new Map<string, Row>();
  for (const row of tables.flatMap(({ rows }) => rows)) {
    const first = byName.get(row.name);
    byName.set(row.name, first ? fillRow(first, row) : row);
  }
  return { rows: [...byName.values()], inherits: [...new Set(tables.flatMap(({ inherits }) => inherits))] };
}

/** Joins what several parts of a component's code say of each of its tables. */
export function joinTables(parts: readonly Tables[]): Tables {
  const join = (table: ComponentTable): Rows => joinRows(parts.flatMap((part) => part[table] ?? []));
  return { props: join('props'), events: join('events'), slots: join('slots') };
}

function fillRow<Row extends Param>(first: Row, second: Row): Row {
  const filled = { ...second, ...first };
  return first.type === undefined ? filled : withOptional(filled, first.optional === true);
}

/** Joins the branches of a union. A row has the types of all branches, and is required only if each requires it. */
export function uniteRows<Row extends Param>(branches: readonly Rows<Row>[]): Rows<Row> {
  const byName = new Map<string, Row[]>();
  for (const row of branches.flatMap(({ rows }) => rows)) appendTo(byName, row.name, row);
  const rows = [...byName.values()].map((variants) => {
    const row = variants.reduce((first, second) => ({ ...second, ...first }));
    const types = new Set(variants.flatMap(({ type }) => (type && type !== 'never' ? type : [])));
    const operands = [...types].map((type) => (types.size > 1 && type.includes('=>') ? `(${type})` : type));
    const isOptional = variants.length < branches.length || variants.some(({ optional }) => optional);
    return withOptional(types.size > 0 ? { ...row, type: operands.join(' | ') } : row, isOptional);
  });
  const inherits = branches.flatMap((branch) => branch.inherits);
  const isInAll = (type: string): boolean => branches.every((branch) => branch.inherits.includes(type));
  const partial = inherits.map((type) => (isInAll(type) ? type : `Partial<${type}>`));
  return { rows, inherits: [...new Set(partial)] };
}

/** A copy of a row that is optional, or is not. */
export function withOptional<Row extends Param>(row: Row, isOptional: boolean): Row {
  const copy = { ...row };
  if (isOptional) copy.optional = true;
  else delete copy.optional;
  return copy;
}

/**
 * Gives rows the defaults that the code has for them. An unknown name gets a row. A prop that its type requires stays
 * required, unless its default is marked `optional`, as those of `defaultProps` are.
 */
export function withDefaults({ rows, inherits }: Rows, defaults: readonly Param[]): Rows {
  const byName = new Map(rows.map((row) => [row.name, row]));
  for (const given of defaults) {
    const row = { ...given, ...byName.get(given.name) };
    if (given.default !== undefined) row.default = given.default;
    if (given.default !== undefined && row.type === undefined) row.optional = true;
    byName.set(given.name, row);
  }
  return { rows: [...byName.values()], inherits };
}
