/**
 * Recognises the Swift code that changes a list, a dictionary or a menu.
 * @module
 */
import { wordSet } from '../../model/collections.js';
import type { SourceCode } from '../code.js';
import { assignmentTarget, exprAt, methodOf, type Edit, type Expr } from '../syntax.js';
import { mergePolicyOf } from './calls.js';
import { childrenOf, type Node } from './nodes.js';
import { lowerExpression } from './operators.js';

/** The methods of a menu, which a subclass may call without `self`. */
const menuMethods = wordSet('addItem addItems insertItem removeAllItems buildItems');

/** The edit that `=` or `+=` makes. */
export function readAssignment(node: Node, code: SourceCode): Edit | undefined {
  const [left, operator, right] = childrenOf(node);
  const written = childrenOf(left)[0];
  if (!written || !right || (operator?.kind !== '=' && operator?.kind !== '+=')) return undefined;
  const place = editedPlaceOf(lowerExpression(written, code));
  return { ...place, operation: operator.kind === '=' ? 'set' : 'add', value: lowerExpression(right, code) };
}

/** The edit that a call of a method such as `append` or `addItem` makes. */
export function readMutatingCall(callee: Expr, args: Expr[]): Edit | undefined {
  const isOwnMethod = callee.kind === 'reference' && !callee.implicit && menuMethods.has(callee.source);
  const method = isOwnMethod
    ? { receiver: exprAt(callee, { kind: 'reference', names: ['self'] }), name: callee.source }
    : methodOf(callee);
  if (!method) return undefined;
  const place = editedPlaceOf(method.receiver);
  const [first, second] = args;
  const listOf = (...children: Expr[]): Expr => exprAt(callee, { kind: 'list', children });
  if (!first) {
    const isCleared = method.name === 'removeAll' || method.name === 'removeAllItems';
    return isCleared ? { ...place, operation: 'replace', value: listOf() } : undefined;
  }

  const value = { ...first, key: undefined };
  const label = first.key?.source;
  const at = args.find(({ key }) => key?.source === 'at');
  switch (method.name) {
    case 'append':
    case 'insert':
      if (method.name === 'insert' && !at) return undefined;
      // With a label, as in `append(contentsOf:)`, the argument is a list already.
      return { ...place, operation: 'add', value: label ? value : listOf(value), at };
    case 'addItem':
    case 'insertItem': {
      const others = args.filter((arg) => arg !== first && arg !== at);
      const item = label ? itemOf(first, others) : value;
      return { ...place, operation: 'add', value: listOf(item), at, givesItem: label !== undefined };
    }
    case 'addItems':
      return { ...place, operation: 'add', value: listOf(value) };
    case 'buildItems':
      return { ...place, operation: 'replace', value };
    case 'setSubmenu': {
      const keys = [exprAt(callee, { kind: 'literal', value: 'submenu' })];
      return second && { target: second, keys, operation: 'set', value };
    }
    case 'merge': {
      const keep = mergePolicyOf(second);
      return keep && { ...place, operation: 'add', value, keep };
    }
    case 'updateValue':
      return second && { ...place, keys: [...place.keys, second], operation: 'set', value };
    default:
      return undefined;
  }
}

/** The item that `addItem(withTitle:action:keyEquivalent:)` makes. */
function itemOf(first: Expr, others: Expr[]): Expr {
  const key =
    first.key?.source === 'withTitle' ? exprAt(first, { kind: 'literal', value: 'title' }) : first.key;
  return exprAt(first, { kind: 'record', children: [{ ...first, key }, ...others], isObject: true });
}

/** What an edit changes. If the key is missing, `menu[key, default: []]` creates it, and `menu[key]?` skips the edit. */
function editedPlaceOf(expr: Expr): Pick<Edit, 'target' | 'keys' | 'createsKey'> {
  const createsKey = expr.kind === 'coalesce';
  return { ...assignmentTarget(createsKey ? expr.left : expr), createsKey };
}
