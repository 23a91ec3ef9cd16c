/**
 * The view of a component's props, events and slots.
 * @module
 */
import { mayNameComponent } from '../../api/components.js';
import { componentTables } from '../../extract/component-rows.js';
import type { ComponentTable, DocSymbol } from '../../model/docs.js';
import type { ComponentRowView, ComponentTableView, ParamView, SectionView } from '../../model/view.js';
import { oneLine } from '../../text/markdown.js';
import type { ComponentRow } from './links.js';
import { typesLinkedNowhereElse } from './section.js';
import { expandNested, linkCode, type Place } from './text.js';

const labels: Record<ComponentTable, string> = { props: 'Props', events: 'Events', slots: 'Slots' };

/** Adds the tables of a component to a section, and says whether its symbols are one. */
export function addComponent(section: SectionView, symbols: readonly DocSymbol[], place: Place): boolean {
  const mayBeComponent = symbols.some((symbol) => symbol.component ?? mayNameComponent(symbol));
  const found = mayBeComponent ? place.links.component(place.scope) : undefined;
  if (!found) return false;

  const tables = componentTables.flatMap((table): ComponentTableView | [] => {
    const { rows, inherits } = found[table];
    if (rows.length + inherits.length === 0) return [];
    return {
      name: table,
      label: labels[table],
      rows: rows.flatMap(withChildren).map((row) => viewRow(row, table, place)),
      inherits: inherits.map((type) => linkCode(type, place)),
    };
  });
  const props = new Set(found.props.rows.map(({ name }) => name));
  const isNoProp = ({ name }: ParamView): boolean => !props.has(name.replace(/^[^.]+\./, ''));
  const params = section.params.filter((param) => param.description && isNoProp(param));
  section.component = { tables, params, properties: section.properties.filter(isNoProp) };
  section.related = typesLinkedNowhereElse({ ...section, params });
  return true;
}

/** The props that a slot passes on follow it, under dotted names. */
function withChildren(row: ComponentRow): ComponentRow[] {
  const { name, links, scope, children = [] } = row;
  return [row, ...children.map((child) => ({ ...child, name: `${name}.${child.name}`, links, scope }))];
}

function viewRow(
  { links, scope, ...row }: ComponentRow,
  table: ComponentTable,
  outer: Place,
): ComponentRowView {
  // The row's links are resolved from where it is declared, and are warned about there.
  const place = { ...outer, links, scope, comment: undefined, symbols: undefined };
  // Any optional prop may be `undefined`, so its type need not say so.
  const type = row.optional ? row.type?.replace(/\s*\| undefined$/, '') : row.type;
  return {
    name: row.name,
    type: type ? linkCode(type, place) : undefined,
    optional: row.optional === true,
    required: table === 'props' && !row.optional,
    default: row.default && oneLine(row.default),
    description: expandNested(row.description ?? '', place),
    deprecated: row.deprecated && expandNested(row.deprecated, place),
  };
}
