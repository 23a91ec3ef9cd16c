/**
 * Reads what a Vue component declares in objects: the options of `defineComponent`, and the arguments of `defineProps`
 * and `defineEmits`. `size: { type: [String, Number], default: 1 }` gives an optional `string | number`.
 * @module
 */
import type { Node } from 'oxc-parser';
import type { Param } from '../../../model/docs.js';
import {
  describeRow,
  joinRows,
  noRows,
  printParams,
  withDefaults,
  type Rows,
  type Tables,
} from '../../component-rows.js';
import { isFunction, nameOf, pathOf, unwrap } from '../nodes.js';
import { readCallable } from '../params.js';
import { findPropsPattern, printDefault, propsOfPattern } from './defaults.js';
import {
  calleeOf,
  deepestBranching,
  propertiesOf,
  resolveValue,
  spreadsOf,
  type ScriptFile,
} from './file.js';
import { insideGeneric, rowsOfType } from './types.js';

const constructorTypes = new Map([
  ['Array', 'unknown[]'],
  ['BigInt', 'bigint'],
  ['Boolean', 'boolean'],
  ['Number', 'number'],
  ['Object', 'object'],
  ['String', 'string'],
  ['Symbol', 'symbol'],
]);

/** Whether a value is a call that makes a Vue component. */
export function isVueDefinition(value: Node): boolean {
  if (value.type !== 'CallExpression') return false;
  return /^(?:defineComponent|defineNuxtComponent|Vue\.extend)$/.test(pathOf(value.callee)?.join('.') ?? '');
}

/** The tables of an object of options, or of a call such as `defineComponent` that takes one. */
export function readVueOptions(file: ScriptFile, written: Node, trail: readonly Node[] = []): Tables {
  const value = resolveValue(file, written);
  const args = value.type === 'CallExpression' ? value.arguments : [value];
  const [first, second] = args.map((argument) => resolveValue(file, argument));
  // `defineComponent(setup, options)` is the other form of the call.
  const startsWithSetup = first !== undefined && isFunction(first);
  const options = propertiesOf(file, startsWithSetup ? second : first);
  const option = (name: string): Node | undefined => options.get(name)?.value;

  const parentNodes = [...itemsOf(file, option('mixins')), option('extends')].filter(
    (node) => node !== undefined,
  );
  const isTooDeep = trail.includes(value) || trail.length > deepestBranching;
  const parents = isTooDeep ? [] : parentNodes.map((parent) => readParent(file, parent, [...trail, value]));
  const inherited = (table: keyof Tables): Rows[] => parents.map((parent) => parent[table] ?? noRows());
  const typed = propsOfSetup(file, startsWithSetup ? first : option('setup'));
  const declared = rowsOfPropOptions(file, option('props'));
  return {
    props: joinRows([declared, typed, ...inherited('props')]),
    events: joinRows([rowsOfEmitOptions(file, option('emits')), ...inherited('events')]),
    slots: rowsOfType(assertedArgument(option('slots')), { file, table: 'slots' }),
  };
}

function readParent(file: ScriptFile, written: Node, trail: readonly Node[]): Tables {
  const path = pathOf(resolveValue(file, written));
  if (!path) return readVueOptions(file, written, trail);
  const rows: Rows = { rows: [], inherits: [`typeof ${path.join('.')}`] };
  return { props: rows, events: rows };
}

/** The props in the type of the first parameter of `setup`. */
function propsOfSetup(file: ScriptFile, setup: Node | undefined): Rows {
  if (!setup || !isFunction(setup)) return noRows();
  const [parameter] = setup.params;
  const type =
    parameter && 'typeAnnotation' in parameter ? parameter.typeAnnotation?.typeAnnotation : undefined;
  if (!type) return noRows();
  const props = rowsOfType(type, insideGeneric(setup, { file, table: 'props' }));
  return withDefaults(props, propsOfPattern(file, findPropsPattern(parameter, setup.body), true));
}

/** The props in a list of names, or in an object that has the options of each. */
export function rowsOfPropOptions(file: ScriptFile, written: Node | undefined): Rows {
  return rowsOfDeclarations(file, written, (name, value) => readPropOptions(file, name, value));
}

/** The events in a list of names, or in an object that has a validator for each. */
export function rowsOfEmitOptions(file: ScriptFile, written: Node | undefined): Rows {
  return rowsOfDeclarations(file, written, (name, value) => {
    const params = value && isFunction(value) ? readCallable(file.script, value).params : undefined;
    return { name, type: params && `[${printParams(params)}]` };
  });
}

function rowsOfDeclarations(
  file: ScriptFile,
  written: Node | undefined,
  readRow: (name: string, value?: Node) => Param,
): Rows {
  if (!written) return noRows();
  const { script } = file;
  const describe = (row: Param, node: Node): Param =>
    describeRow(row, script.peekDoc(node), script.source.tags);
  const value = withoutBuilder(file, written);
  const listed = itemsOf(file, value).flatMap((item) => {
    const name = resolveValue(file, item);
    return name.type === 'Literal' ? describe(readRow(String(name.value)), item) : [];
  });
  const described = [...propertiesOf(file, value)].map(([name, property]) =>
    describe(readRow(name, property.value), property),
  );
  const inherits = spreadsOf(file, value).map((source) => `typeof ${source}`);
  return { rows: [...listed, ...described], inherits };
}

/** Libraries pass the object through a function of their own, as in `buildProps({ … })`. */
export function withoutBuilder(file: ScriptFile, written: Node): Node {
  const value = resolveValue(file, written);
  const [only, second] = value.type === 'CallExpression' ? value.arguments : [];
  return only && !second && unwrap(only).type === 'ObjectExpression' ? unwrap(only) : value;
}

/** One prop, from its constructor or from its object of options. */
export function readPropOptions(file: ScriptFile, name: string, written: Node | undefined): Param {
  const options = propertiesOf(file, written && withoutBuilder(file, written));
  const type = typeOfConstructor(file, options.size > 0 ? options.get('type')?.value : written);
  const required = options.get('required')?.value;
  const value = options.get('default')?.value;
  return {
    name,
    type,
    optional: !required || nameOf(unwrap(required)) !== 'true',
    default: value && printDefault(file, vueDefaultOf(value, type)),
  };
}

/** The event with which a component asks for a new value of a prop, as it does for `v-model`. */
export function modelEventOf({ type, hiddenBy }: Param, name: string): Param {
  return { name, type: type ? `[value: ${type}]` : '[value]', ...(hiddenBy && { hiddenBy }) };
}

/** Vue calls a function for the default, unless the prop is a function itself. `() => []` gives `[]`. */
export function vueDefaultOf(written: Node, type: string | undefined): Node {
  const value = unwrap(written);
  if (!isFunction(value) || value.params.length > 0 || /^Function$|^\(.*=>/s.test(type ?? '')) return value;
  if (value.body?.type !== 'BlockStatement') return unwrap(value.body ?? value);
  const [only, second] = value.body.body;
  return only?.type === 'ReturnStatement' && only.argument && !second ? only.argument : value;
}

function typeOfConstructor(file: ScriptFile, written: Node | undefined): string | undefined {
  if (!written) return undefined;
  const value = unwrap(written);
  // A helper may stand in for the assertion, as in `definePropType<Size>(String)`.
  const given =
    assertedArgument(written) ??
    (calleeOf(value) && 'typeArguments' in value ? value.typeArguments?.params[0] : undefined);
  if (given) return file.script.code(given);
  const constructors = value.type === 'ArrayExpression' ? itemsOf(file, value) : [value];
  const names = constructors.flatMap((node) =>
    node.type === 'Literal' ? 'null' : (nameOf(unwrap(node)) ?? []),
  );
  const types = names.filter((name) => /^[A-Z]/.test(name) || (name === 'null' && names.length > 1));
  return types.map((name) => constructorTypes.get(name) ?? name).join(' | ') || undefined;
}

/** The `T` of `Object as PropType<T>`, of `Object as SlotsType<T>` and of `Object as () => T`. */
function assertedArgument(value: Node | undefined): Node | undefined {
  const type = value?.type === 'TSAsExpression' ? value.typeAnnotation : undefined;
  if (type?.type === 'TSFunctionType') return type.returnType.typeAnnotation;
  return type?.type === 'TSTypeReference' ? type.typeArguments?.params[0] : undefined;
}

function itemsOf(file: ScriptFile, written: Node | undefined): Node[] {
  const list = written && resolveValue(file, written);
  return list?.type === 'ArrayExpression' ? list.elements.filter((item) => item !== null) : [];
}
