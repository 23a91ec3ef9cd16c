/**
 * Reads a Vue component that is written as a class, with the decorators of `vue-property-decorator` and its likes.
 * `@Prop({ default: 1 }) size!: number` gives an optional `number`, and `@Emit() close() {}` gives an event.
 * @module
 */
import type { Class, ClassElement, Decorator, Node } from 'oxc-parser';
import type { Param } from '../../../model/docs.js';
import { describeRow, joinTables, listedRows, type Tables } from '../../component-rows.js';
import { nameOf, pathOf } from '../nodes.js';
import { typeOf } from '../params.js';
import { calleeOf, importsFrom, propertiesOf, resolveValue, type ScriptFile } from './file.js';
import { modelEventOf, readPropOptions, readVueOptions } from './vue-options.js';

/** The packages that have these decorators. Those of Angular and Stencil have the same names, and other meanings. */
export const decoratorPackage = /-(?:property|facing)-decorator|vue-class-component/;

/** A decorator's name, and its arguments if it is called. */
interface Call {
  name: string | undefined;
  args: Node[];
}

/** The class of a Vue component that a value is, names, or passes to `toNative`. */
export function findVueClass(file: ScriptFile, written: Node): Class | undefined {
  const isConverted = written.type === 'CallExpression' && calleeOf(written) === 'toNative';
  const value = resolveValue(file, (isConverted && written.arguments[0]) || written);
  const node = value.type === 'Identifier' ? file.values.get(value.name) : value;
  if (node?.type !== 'ClassDeclaration' && node?.type !== 'ClassExpression') return undefined;
  const isVue = /\.vue$/i.test(file.script.source.path) || importsFrom(file, decoratorPackage);
  return isVue && node.decorators.some((decorator) => isComponentDecorator(callOf(decorator)))
    ? node
    : undefined;
}

/** The tables of a class: from its members, from the options of `@Component`, and from what it extends. */
export function readVueClass(file: ScriptFile, node: Class): Tables {
  const members = node.body.body.flatMap((member) => {
    const decorators = 'decorators' in member ? member.decorators : [];
    return decorators.map((decorator) => readDecoratedMember(file, member, callOf(decorator)));
  });
  const [options] = node.decorators.map(callOf).find(isComponentDecorator)?.args ?? [];
  const inherited = { rows: [], inherits: parentsOf(node).map((parent) => `typeof ${parent}`) };
  return joinTables([
    ...members,
    options ? readVueOptions(file, options) : {},
    { props: inherited, events: inherited },
  ]);
}

function callOf({ expression }: Decorator): Call {
  if (expression.type !== 'CallExpression') return { name: nameOf(expression), args: [] };
  return { name: calleeOf(expression), args: expression.arguments };
}

function isComponentDecorator({ name }: Call): boolean {
  return name === 'Component' || name === 'Options';
}

/** The components in `extends Base` and in `extends Mixins(A, B)`. */
function parentsOf({ superClass }: Class): string[] {
  if (!superClass) return [];
  const parents = superClass.type === 'CallExpression' ? superClass.arguments : [superClass];
  return parents.flatMap((parent) => pathOf(parent)?.join('.') ?? []).filter((name) => name !== 'Vue');
}

function readDecoratedMember(file: ScriptFile, member: ClassElement, { name, args }: Call): Tables {
  const { script } = file;
  const key = 'key' in member ? nameOf(member.key) : undefined;
  if (key === undefined) return {};
  // The names of a prop and of its event come first among the arguments, and the options last.
  const [first, second] = args.flatMap((each) => (each.type === 'Literal' ? String(each.value) : []));
  const options = args.find(({ type }) => type !== 'Literal');
  const doc = script.peekDoc(member);
  // `vue-facing-decorator` is for Vue 3, where `v-model` has other names, and events keep their capitals.
  const isVue3 = importsFrom(file, /^vue-facing-decorator/);

  const prop = (propName: string, eventName?: string): Tables => {
    const declared = readPropOptions(file, propName, options);
    const type = ('typeAnnotation' in member && typeOf(script, member.typeAnnotation)) || declared.type;
    const row = describeRow({ ...declared, type }, doc, script.source.tags);
    const events: Param[] = eventName ? [modelEventOf(row, eventName)] : [];
    return { props: listedRows([row]), events: listedRows(events) };
  };
  const model = (): Tables => {
    const given = options && nameOf(propertiesOf(file, options).get('name')?.value);
    return prop(given ?? 'modelValue', `update:${given ?? 'modelValue'}`);
  };

  switch (name) {
    case 'Prop':
      return prop(key);
    case 'PropSync':
      return prop(first ?? key, `update:${first ?? key}`);
    case 'Model':
      return isVue3 ? model() : prop(key, first ?? key);
    case 'ModelSync':
      return prop(first ?? key, second ?? key);
    case 'VModel':
      return isVue3 ? model() : prop('value', 'input');
    case 'Emit': {
      const event = first ?? (isVue3 ? key : key.replace(/\B[A-Z]/g, '-$&').toLowerCase());
      return { events: listedRows([describeRow({ name: event }, doc, script.source.tags)]) };
    }
    default:
      return {};
  }
}
