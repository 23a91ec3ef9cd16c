/**
 * Finds the name of an item among its arguments.
 * @module
 */
import { pattern } from '../../text/pattern.js';
import { textOf, type Value } from '../value.js';
import { argumentsOf, hasSubmenu, isAbsent, isText } from './shapes.js';

const translator = /t|tr|_+|i18n|gettext|translate\w*|locali[sz]e\w*/;
/** The start of a call such as `t('menu.open')` or `nls.localize('open', 'Open')`. */
const translation = pattern()`^(?:[\w$]+\.)*\$?(?:${translator})\(`;

/** The argument that names an item. An item without a name of its own has that of its submenu. */
export function findName(value: Value, args: Value[], nameFields: readonly string[]): Value | undefined {
  const guessed = value.key === undefined ? guessName(args, hasSubmenu(value, nameFields)) : undefined;
  const own = findLabelledName(args, nameFields) ?? guessed;
  if (own && textOf(own) !== '') return own;
  const submenu = args.find((arg) => arg.kind === 'record' && arg.key === 'submenu');
  return (submenu && findLabelledName(argumentsOf(submenu), nameFields)) ?? own;
}

/** The argument with the best of the labels that name an item. */
export function findLabelledName(args: Value[], nameFields: readonly string[]): Value | undefined {
  for (const label of nameFields) {
    const name = args.find((arg) => arg.key === label && !isAbsent(arg));
    if (name) return name;
  }
  return undefined;
}

/**
 * Without a label to go by, the name is a role, the first string, or the first unknown value that has no label. A menu
 * may also be named by a case, as `CommandGroup(after: .help)` is.
 */
function guessName(args: Value[], isMenu: boolean): Value | undefined {
  const role = args.find((arg) => arg.key === 'role' && arg.kind === 'literal' && isText(arg));
  const [first] = args;
  const unlabelled = args.filter(({ key }) => key === undefined);
  // In `Button(tab.title, systemImage: "star")`, the string is not the name.
  const leading =
    first?.kind === 'unknown' && first.key === undefined ? (unlabelled.find(isText) ?? first) : undefined;
  const place = isMenu ? args.find(({ kind, key }) => kind === 'case' && key !== 'options') : undefined;
  return role ?? leading ?? args.find(isText) ?? unlabelled.find(({ kind }) => kind === 'unknown') ?? place;
}

/** The text of a name. A translated one gives its default text, or else its key. */
export function textOfName(name: Value): string | undefined {
  if (name.kind !== 'unknown' || !translation.test(name.source)) return textOf(name);
  const text = name.args?.slice(0, 2).findLast((arg) => arg.kind === 'literal' && isText(arg));
  return text && textOf(text);
}

/** Whether a constructor only keeps items together and has no name to show, as `Section { … }` does. */
export function isBareGroup(value: Value, nameFields: readonly string[]): boolean {
  if (value.kind !== 'record' || value.key !== undefined || !hasSubmenu(value, nameFields)) return false;
  const name = findName(value, argumentsOf(value), nameFields);
  return !name || textOf(name) === '';
}
