/**
 * Finds the components among the symbols of a script, and gives each its `component`.
 *
 * `react.ts`, `vue.ts` and `svelte.ts` each know the forms of one framework, and `types.ts` lists the members of a type
 * for all three. They read the syntax tree after the symbols have been made, and take no comment away from those.
 * @module
 */
import type { Node } from 'oxc-parser';
import { proseOf } from '../../../comments/prose.js';
import { hasLayoutTag } from '../../../comments/roles.js';
import type { TagTable } from '../../../comments/tag-table.js';
import type { DocComment, DocSymbol } from '../../../model/docs.js';
import { walkSymbols } from '../../../model/symbols.js';
import { anyOf } from '../../../text/pattern.js';
import { componentTables, createComponent, type Tables } from '../../component-rows.js';
import type { Reading } from '../../language.js';
import { allowsJsx, type Flavour } from '../oxc.js';
import type { Scope } from '../scope.js';
import { calleeOf, indexFile, propertiesOf, resolveValue, staticValueOf, type ScriptFile } from './file.js';
import { isComponentName, mayHaveJsx, ReactComponents } from './react.js';
import { propConstructor, readSharedOptions } from './shared-options.js';
import { decoratorPackage, findVueClass, readVueClass } from './vue-class.js';
import { isVueDefinition, readVueOptions } from './vue-options.js';

const reactWord = /[rR]eact(?![a-z])|[pP]ropTypes|solid-js|styled[.(]|JSX\.Element/;
const vueWord = /defineComponent|defineNuxtComponent|Vue\.extend|[eE]mits *[:=]/;
const frameworkWord = anyOf([reactWord, vueWord, decoratorPackage]);

/** Whether a script may have components. Most have none, and this spares them the search. */
export function mayHaveComponents(code: string, flavour: Flavour): boolean {
  if ((allowsJsx(flavour) && mayHaveJsx(code)) || frameworkWord.test(code)) return true;
  return /[pP]rops\b/.test(code) && propConstructor.test(code);
}

/** Adds `component` to the components of a scope and of its namespaces, and to their parts, such as `Menu.Item`. */
export function markComponents(file: ScriptFile, scope: Scope): void {
  for (const { inner } of scope.namespaces) markComponents(indexFile(file.script, inner, file), inner);
  const react = new ReactComponents(file);
  for (const symbol of scope.symbols) {
    if (symbol.kind !== 'function' && symbol.kind !== 'class' && symbol.kind !== 'variable') continue;
    const name = declaredNameOf(file, symbol);
    const value = valueOf(file, name);
    const tables = readComponent(file, react, name, value);
    const shared = !tables && value && symbol.kind === 'variable' && readSharedOptions(file, name, value);
    if (tables) symbol.component = createComponent(tables);
    if (shared) symbol.componentOptions = createComponent(shared);

    for (const member of symbol.members ?? []) {
      const part = isComponentName(member.name) ? findPart(file, name, member.name) : undefined;
      const props = part && react.propsOfValue(`${name}.${member.name}`, part, member.doc);
      if (props) member.component = createComponent({ props });
    }
  }
}

/** A file's free comments, without those that describe a row of one of its components. A page would show them twice. */
export function withoutRowComments({ symbols, comments }: Reading, tags: TagTable): DocComment[] {
  if (comments.length === 0) return comments;
  const texts = new Set<string | undefined>();
  walkSymbols(symbols, ({ component }) => {
    const rows = component ? componentTables.flatMap((table) => component[table] ?? []) : [];
    for (const row of rows)
      for (const { description } of [row, ...(row.children ?? [])]) texts.add(description);
  });
  return comments.filter((comment) => !texts.has(proseOf(comment, tags)) || hasLayoutTag(comment, tags));
}

/** The key of a symbol among the file's values. */
function declaredNameOf({ values }: ScriptFile, { name, localName = name, modifiers }: DocSymbol): string {
  return !values.has(localName) && modifiers?.includes('default') ? 'default' : localName;
}

function valueOf(file: ScriptFile, name: string): Node | undefined {
  const declared = file.values.get(name);
  const value = declared?.type === 'VariableDeclarator' ? declared.init : declared;
  return value ? resolveValue(file, value) : undefined;
}

function readComponent(
  file: ScriptFile,
  react: ReactComponents,
  name: string,
  value: Node | undefined,
): Tables | undefined {
  if (value && isVueDefinition(value)) return readVueOptions(file, value);
  const vueClass = value && findVueClass(file, value);
  if (vueClass) return readVueClass(file, vueClass);
  const props = isComponentName(name) || name === 'default' ? react.propsOf(name) : undefined;
  return props && { props };
}

/** The value of a part: `Menu.Item = …`, `static Item = …`, or the `Item` of an object or of `Object.assign(Root, { Item })`. */
function findPart(file: ScriptFile, owner: string, name: string): Node | undefined {
  const assigned = file.assigned.get(`${owner}.${name}`);
  const value = valueOf(file, owner);
  if (assigned || !value) return assigned;
  if (value.type === 'ClassDeclaration') return staticValueOf(value, name);
  const objects = value.type === 'CallExpression' && calleeOf(value) === 'assign' ? value.arguments : [value];
  return objects.map((object) => propertiesOf(file, object).get(name)?.value).findLast(Boolean);
}
