/**
 * Tells the closures of result builders, which list items, from those that run later. Types are not known, so it goes
 * by the names of AppKit and SwiftUI, and by what the closure holds.
 * @module
 */
import { wordSet } from '../../model/collections.js';
import { callOf, exprAt, type Expr, type ExprOf } from '../syntax.js';
import { expressionsRunBy, statementsIn } from '../walk.js';

type Closure = ExprOf<'function'>;

/** What takes a list of items as its first trailing closure. */
const containers = wordSet(`
  NSMenuItem buildItems commands contextMenu toolbar List Form Picker MenuBarExtra ToolbarItem HStack VStack`);
const containerType = /^\p{Lu}.*(?<=Menu|Section|Group)$/u;
/** The start of an item: `Row("Reset"` or `Row(title: `. */
const itemStart = /^\p{Lu}\w*\(\s*(?:(?:\w+: )?"|(?:title|label|name):)/u;

/** The arguments of a call, with a list in place of each builder's closure, and a text in place of each label's. */
export function readBuilders(name: string, args: Expr[]): Expr[] {
  const hasAction = args.some(({ key }) => key?.source === 'action');
  const isControl = name === 'Button' || name === 'Toggle';
  return args.map((arg) => {
    if (arg.kind !== 'function' || !arg.source.startsWith('{')) return arg;
    const label = arg.key?.source;
    const isTrailingLabel = isControl && label === undefined && (hasAction || name === 'Toggle');
    if (label === 'label' || label === 'header' || isTrailingLabel) return textIn(arg) ?? arg;
    if (isControl || (label !== undefined && label !== 'content' && label !== 'items')) return arg;
    if (!containers.has(name) && !containerType.test(name) && !listsItems(arg)) return arg;
    return { ...exprAt(arg, callOf({ ...arg, key: undefined, isBuilder: true })), key: arg.key };
  });
}

function listsItems(closure: Closure): boolean {
  const statements = statementsIn(closure.body());
  if (statements.some(({ kind }) => kind === 'return')) return false;
  return statements.some(
    (statement) => statement.kind === 'expression' && itemStart.test(statement.value.source),
  );
}

/** The string of the first `Text` or `Label` in a closure, as the argument `label`. */
function textIn(closure: Closure): Expr | undefined {
  const view = expressionsRunBy(closure.body()).find(
    (expr) => expr.kind === 'call' && ['Text', 'Label'].includes(expr.callee.source),
  );
  const text = view?.kind === 'call' ? view.children[0] : undefined;
  return text && { ...text, key: exprAt(closure, { kind: 'literal', value: 'label' }) };
}
