/**
 * Reads the component of a `.vue` file, from the macros of its `<script setup>` or from its default export.
 * @module
 */
import type { CallExpression, Node } from 'oxc-parser';
import type { DocComment } from '../../../model/docs.js';
import {
  describeRow,
  joinTables,
  listedRows,
  noRows,
  withDefaults,
  type Rows,
  type Tables,
} from '../../component-rows.js';
import { unwrap } from '../nodes.js';
import { defaultsOfObject, propsOfPattern } from './defaults.js';
import { calleeOf, topLevelCalls, type ScriptFile, type TopLevelCall } from './file.js';
import { eventsInCalls, slotsInMarkup } from './markup.js';
import { rowsOfType } from './types.js';
import { findVueClass, readVueClass } from './vue-class.js';
import {
  modelEventOf,
  readPropOptions,
  readVueOptions,
  rowsOfEmitOptions,
  rowsOfPropOptions,
  vueDefaultOf,
} from './vue-options.js';

/** The tables of a Vue file's component. */
export function readVueFile(file: ScriptFile, markup: string): Tables {
  const exported = file.values.get('default');
  const parts = topLevelCalls(file).map((call) => readMacro(file, call));
  const exportedClass = exported && findVueClass(file, exported);
  if (exportedClass) parts.push(readVueClass(file, exportedClass));
  else if (exported) parts.push(readVueOptions(file, exported));

  // Vue 2 has no place to declare events, so the calls that emit them are all there is to read.
  const events = listedRows(eventsInCalls(file, markup, '$emit'));
  return joinTables([...parts, { events, slots: listedRows(slotsInMarkup(markup)) }]);
}

/** The comment above `defineOptions` or `defineProps`, which is where `<script setup>` can describe its component. */
export function docOfVueMacros(file: ScriptFile): DocComment | undefined {
  const calls = topLevelCalls(file);
  const docAbove = (pattern: RegExp): DocComment | undefined => {
    const found = calls.find(({ call }) => pattern.test(calleeOf(call) ?? ''));
    return found && file.script.peekDoc(found.statement);
  };
  return docAbove(/^defineOptions$/) ?? docAbove(/^(?:defineProps|withDefaults)$/);
}

function readMacro(file: ScriptFile, { call, statement, target }: TopLevelCall): Tables {
  const [first, second] = call.arguments;
  const type = call.typeArguments?.params[0];
  switch (calleeOf(call)) {
    case 'defineProps':
      return { props: withDefaults(readProps(file, call), propsOfPattern(file, target, true)) };
    case 'withDefaults': {
      const inner = first && unwrap(first);
      const props = inner?.type === 'CallExpression' ? readProps(file, inner) : noRows();
      const typeOf = (name: string): string | undefined => props.rows.find((row) => row.name === name)?.type;
      const valueOf = (value: Node, name: string): Node => vueDefaultOf(value, typeOf(name));
      const defaults = [...defaultsOfObject(file, second, valueOf), ...propsOfPattern(file, target, true)];
      return { props: withDefaults(props, defaults) };
    }
    case 'defineEmits':
      return { events: type ? rowsOfType(type, { file, table: 'events' }) : rowsOfEmitOptions(file, first) };
    case 'defineSlots':
      return { slots: rowsOfType(type, { file, table: 'slots' }) };
    case 'defineModel':
      return readModel(file, call, file.script.peekDoc(statement));
    case 'defineOptions':
      return readVueOptions(file, call);
    default:
      return {};
  }
}

function readProps(file: ScriptFile, call: CallExpression): Rows {
  const type = call.typeArguments?.params[0];
  return type ? rowsOfType(type, { file, table: 'props' }) : rowsOfPropOptions(file, call.arguments[0]);
}

/** `defineModel('open')` declares the prop `open` and the event `update:open`. */
function readModel(file: ScriptFile, call: CallExpression, doc: DocComment | undefined): Tables {
  const { script } = file;
  const [first, second] = call.arguments;
  const isNamed = first?.type === 'Literal';
  const name = isNamed ? String(first.value) : 'modelValue';
  const declared = readPropOptions(file, name, isNamed ? second : first);
  const typeArgument = call.typeArguments?.params[0];
  const type = typeArgument ? script.code(typeArgument) : declared.type;
  const prop = describeRow({ ...declared, type }, doc, script.source.tags);
  return { props: listedRows([prop]), events: listedRows([modelEventOf(prop, `update:${name}`)]) };
}
