/**
 * Guesses which roots a user may want, for the message that asks for one.
 * @module
 */
import { uniqueBy } from '../../model/collections.js';
import type { Resolve } from '../resolve.js';
import { ownerOf, type Declaration, type Expr, type Statement, type Unit } from '../syntax.js';
import { expressionsRunBy } from '../walk.js';
import { findInnerRoots, makesMenu } from './inner.js';

/** A text that occurs once in the code of each item, so that counting it counts the items. */
const itemName = /\b(?:label|title|role|withTitle):|\b(?:Button|Toggle)\b/g;
const menuWord = /menu|commands/i;

/** The lists, and the functions and local variables that seem to hold a menu. Those with the most items come first. */
export function findLikelyRoots(units: readonly Unit[], resolve: Resolve): Declaration[] {
  const mentionsMenu = ({ names, type = '', source }: Declaration): boolean =>
    menuWord.test(names.join() + type) || (countItems(source) > 1 && menuWord.test(source));
  const outer = units
    .flatMap((unit) => unit.declarations)
    .filter((declaration) => mentionsMenu(declaration) || isCollection(declaration))
    .map((root) => ({ root, items: countItemsNear(root, resolve) }))
    .filter(({ root, items }) => items > 1 || isCollection(root));
  const inner = findInnerRoots(units, (source) => countItems(source) > 1)
    .filter(({ innerRoot }) => innerRoot && (innerRoot.expr.kind === 'list' || makesMenu(innerRoot.expr)))
    .map((root) => ({ root, items: countItems(root.source) }))
    .filter(({ items }) => items > 1);

  // A local variable and the call that is its value are one root.
  const ranked = [...outer, ...inner].sort((a, b) => b.items - a.items).map(({ root }) => root);
  return uniqueBy(ranked, (root) => root.innerRoot?.expr ?? root);
}

function countItems(source: string): number {
  return source.match(itemName)?.length ?? 0;
}

/** The items in a declaration, and in those that it names. */
function countItemsNear(root: Declaration, resolve: Resolve): number {
  const near = new Set([root]);
  const add = (declaration: Declaration, depth: number): void => {
    const value = declaration.value();
    const body: Statement[] = value.kind === 'function' ? value.body() : [{ kind: 'return', value }];
    for (const expr of expressionsRunBy(body)) {
      const link = expr.kind === 'reference' ? resolve(expr, ownerOf(declaration)) : undefined;
      for (const target of link?.targets ?? []) {
        near.add(target);
        if (target.value().kind === 'reference' && depth === 0) add(target, 1);
      }
    }
  };
  add(root, 0);
  return [...near].reduce((total, { source }) => total + countItems(source), 0);
}

/** Whether a declaration looks like a list or a dictionary, by its type or by its value. */
function isCollection({ type = '', value }: Declaration): boolean {
  const isLiteral = (expr: Expr): boolean =>
    expr.kind === 'sum' ? expr.children.some(isLiteral) : ['list', 'map', 'merge'].includes(expr.kind);
  return /\[|Array|Record|Dictionary/.test(type) || isLiteral(value());
}
