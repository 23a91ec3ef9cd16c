/**
 * Reads the component of a `.svelte` file: Svelte 5's `$props()`, and Svelte 4's `export let`, dispatchers and slots.
 * @module
 */
import type { Node, VariableDeclarator } from 'oxc-parser';
import type { ComponentTable, Param } from '../../../model/docs.js';
import type { Span } from '../../../model/location.js';
import { findTag } from '../../../model/symbols.js';
import {
  describeRow,
  joinRows,
  listedRows,
  noRows,
  withDefaults,
  type Rows,
  type Tables,
} from '../../component-rows.js';
import { nameOf, unwrap } from '../nodes.js';
import { typeOf } from '../params.js';
import { propsOfPattern } from './defaults.js';
import { calleeOf, topLevelCalls, type ScriptFile, type TopLevelCall } from './file.js';
import { eventsInCalls, forwardedEvents, slotsInMarkup } from './markup.js';
import { rowsOfType, rowsOfTypeText } from './types.js';

/**
 * The tables of a Svelte file's component.
 * @param moduleScripts The scripts that run once for all instances. What they export is no prop.
 */
export function readSvelteFile(file: ScriptFile, markup: string, moduleScripts: readonly Span[]): Tables {
  const calls = topLevelCalls(file);
  const rune = calls.find(({ call }) => calleeOf(call) === '$props');
  const dispatcher = calls.find(({ call }) => calleeOf(call) === 'createEventDispatcher');
  const isOfInstance = ({ start }: Node): boolean =>
    !moduleScripts.some((span) => span.start <= start && start < span.end);
  const declared = (name: string, table: ComponentTable): Rows =>
    file.types.has(name) ? rowsOfTypeText(name, { file, table }) : noRows();

  const exported = file.program.filter(isOfInstance).flatMap((statement) => exportedProps(file, statement));
  const dispatchName = nameOf(dispatcher?.target);
  return {
    props: rune ? readRune(file, rune) : joinRows([listedRows(exported), declared('$$Props', 'props')]),
    events: joinRows([
      declared('$$Events', 'events'),
      rowsOfType(dispatcher?.call.typeArguments?.params[0], { file, table: 'events' }),
      listedRows(dispatchName ? eventsInCalls(file, markup, dispatchName) : []),
      listedRows(forwardedEvents(markup)),
    ]),
    slots: joinRows([declared('$$Slots', 'slots'), listedRows(slotsInMarkup(markup))]),
  };
}

/** The props of `let { size = 'm' }: Props = $props()`. A `@type` tag may stand in for the annotation. */
function readRune(file: ScriptFile, { call, statement, target, value }: TopLevelCall): Rows {
  const context = { file, table: 'props' } as const;
  const annotation = target && 'typeAnnotation' in target ? target.typeAnnotation : undefined;
  const asserted = value.type === 'TSAsExpression' ? value.typeAnnotation : undefined;
  const type =
    annotation?.type === 'TSTypeAnnotation'
      ? annotation.typeAnnotation
      : (asserted ?? call.typeArguments?.params[0]);
  const tagged = findTag(file.script.peekDoc(statement), 'type')?.type;
  const props = !type && tagged ? rowsOfTypeText(tagged, context) : rowsOfType(type, context);
  return withDefaults(props, propsOfPattern(file, target, (type ?? tagged) !== undefined));
}

/** The props of `export let size = 'm'`, and of `export { className as class }`. */
function exportedProps(file: ScriptFile, statement: Node): Param[] {
  if (statement.type !== 'ExportNamedDeclaration' || statement.source) return [];
  const { declaration, specifiers } = statement;
  if (declaration)
    return variablesIn(declaration).map((variable, at) =>
      readProp(file, variable, at === 0 ? [statement] : []),
    );

  return specifiers.flatMap((specifier) => {
    const variable = file.values.get(nameOf(specifier.local) ?? '');
    const owner = file.statements.find((node) => variablesIn(node).some((each) => each === variable));
    if (!owner || variable?.type !== 'VariableDeclarator') return [];
    return {
      ...readProp(file, variable, [specifier, statement, owner]),
      name: nameOf(specifier.exported) ?? '',
    };
  });
}

/** A constant can be read from outside, and not set. */
function variablesIn(node: Node): VariableDeclarator[] {
  const isWritable = node.type === 'VariableDeclaration' && node.kind !== 'const';
  return isWritable ? node.declarations.filter(({ id }) => id.type === 'Identifier') : [];
}

/** @param commented The other nodes that the prop's comment may stand on. */
function readProp({ script }: ScriptFile, variable: VariableDeclarator, commented: readonly Node[]): Param {
  const { id, init } = variable;
  const doc = [variable, ...commented].map((node) => script.peekDoc(node)).find(Boolean);
  const value = init && unwrap(init);
  const row = describeRow(
    {
      name: nameOf(id) ?? '',
      type: typeOf(script, id.typeAnnotation),
      optional: value !== null,
      default: value ? script.code(value) : undefined,
    },
    doc,
    script.source.tags,
  );
  const isPrimitive = value?.type === 'Literal' && typeof value.value !== 'object';
  if (isPrimitive) row.type ??= typeof value.value;
  return row;
}
