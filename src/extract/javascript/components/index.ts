/**
 * Finds the components among the symbols of a script, and gives each its `component`.
 * @module
 */
import type { Node } from 'oxc-parser';
import type { DocSymbol } from '../../../model/docs.js';
import { createComponent } from '../../component-rows.js';
import type { Scope } from '../scope.js';
import type { Script } from '../script.js';
import { calleeOf, indexFile, propertiesOf, resolveValue, staticValueOf, type ScriptFile } from './file.js';
import { isComponentName, ReactComponents } from './react.js';

/** A script that has none of these has no component, which spares most files the search. */
const signOfComponents = /<\/|\/>|[rR]eact|propTypes|solid-js|defineComponent/;

/** Adds `component` to the symbols of a scope that are components, and to their parts, such as `Menu.Item`. */
export function markComponents(script: Script, scope: Scope, statements: readonly Node[]): void {
  if (!signOfComponents.test(script.source.text)) return;
  const file = indexFile(script, scope, statements);
  const react = new ReactComponents(file);
  for (const symbol of scope.symbols) {
    const name = symbol.localName ?? symbol.name;
    if (!mayBeComponent(symbol)) continue;
    const props = react.propsOf(
      file.values.has(name) || !symbol.modifiers?.includes('default') ? name : 'default',
    );
    if (props) symbol.component = createComponent({ props });
    for (const member of symbol.members ?? []) {
      const path = `${name}.${member.name}`;
      const value = isComponentName(member.name) ? findPart(file, name, member.name) : undefined;
      const partProps = value && react.propsOfValue(path, value, member.doc);
      if (partProps) member.component = createComponent({ props: partProps });
    }
  }
}

function mayBeComponent({ name, kind }: DocSymbol): boolean {
  const isValue = kind === 'function' || kind === 'class' || kind === 'variable';
  return isValue && (isComponentName(name) || name === 'default');
}

/** The value of a part: `Menu.Item = …`, `static Item = …`, or the `Item` of `Object.assign(Root, { Item })` or of an object. */
function findPart(file: ScriptFile, owner: string, name: string): Node | undefined {
  const assigned = file.assigned.get(`${owner}.${name}`);
  const declared = file.values.get(owner);
  if (assigned || !declared) return assigned;
  if (declared.type === 'ClassDeclaration') return staticValueOf(declared, name);
  const value = resolveValue(
    file,
    declared.type === 'VariableDeclarator' ? (declared.init ?? declared) : declared,
  );
  const objects = value.type === 'CallExpression' && calleeOf(value) === 'assign' ? value.arguments : [value];
  return objects.map((object) => propertiesOf(file, object).get(name)?.value).findLast(Boolean);
}
