/**
 * Reads the subclasses of menus and items, which fill themselves. Any other instance is just its arguments.
 * @module
 */
import { appendTo, lazy, memoize } from '../../model/collections.js';
import { pattern } from '../../text/pattern.js';
import type { SourceCode } from '../code.js';
import { exprAt, type Declaration, type Statement } from '../syntax.js';
import type { Origin } from '../value.js';
import { lowerFunction } from './declarations.js';
import { childOf, childrenOf, nameOf, spanOf, typeNamesOf, type Node } from './nodes.js';

/** Such as `super.init(title: "Sync")`. */
const namedSuperInit = /super\.init\(\s*(?:title|label|items|children):/;
const addingCall = /(?:addItems?|insertItem|buildItems|items\.append) ?[({](?!\))/;
const ownReceiver = /(?<![\w.]|(?:func|let|var) )(?:self\??\.)?/;
/** A line of a method that gives the instance items. */
const ownEdit = pattern('g')`${ownReceiver}(?:${addingCall}|items \+?= ).{0,200}`;
/** AppKit calls these methods before it shows a menu, and many menus get their items only then. */
const methodsBeforeShowing = ['update', 'menuNeedsUpdate', 'menuWillOpen'];

/** The initialisers in the body of a class, if that is a menu or an item. */
export function readInitialisers(body: Node, parent: Node, owner: string[], code: SourceCode): Declaration[] {
  const superclass = code.makeExpr(spanOf(parent), { kind: 'reference', names: typeNamesOf(parent) });
  return childrenOf(body).flatMap((node) => {
    if (node.kind !== 'init_declaration') return [];
    const origin = code.originOf(spanOf(node));
    const isMenu = superclass.source.includes('Menu') || namedSuperInit.test(origin.source);
    if (!isMenu || !origin.source.includes('super.init') || origin.source.includes('coder:')) return [];
    const value = lazy(() => {
      const fn = lowerFunction(node, code);
      const statements = lazy(() => [
        ...fn.body(),
        ...laterStatements(partsOfClass(body, owner), origin, code),
      ]);
      return { ...fn, superclass, body: statements };
    });
    return { ...origin, ...code.annotationsOf(spanOf(node)), names: [...owner, 'init'], value };
  });
}

/** The extensions at the top level of a file, by the name of their type. */
const extensionsIn = memoize((file: Node) => {
  const byName = new Map<string, Node[]>();
  for (const node of childrenOf(file))
    if (node.kind === 'class_declaration') appendTo(byName, nameOf(childOf(node, 'user_type')), node);
  return byName;
});

/** The body of a class, and its extensions in the same file. */
function partsOfClass(body: Node, owner: string[]): Node[] {
  let file = body;
  while (file.parent) file = file.parent;
  return [body, ...(extensionsIn(file).get(owner.join('.')) ?? [])];
}

/** What happens to an instance after it is made: the calls before it is shown, and the edits in any other method. */
function laterStatements(parts: Node[], origin: Origin, code: SourceCode): Statement[] {
  const texts = parts.map((part) => ({ text: part.native.text(), offset: spanOf(part).start }));
  const self = exprAt(origin, { kind: 'reference', names: ['self'] });
  const declared = methodsBeforeShowing.filter((name) =>
    texts.some(({ text }) => text.includes(`func ${name}(`)),
  );
  const calls = declared.map((name) => {
    const callee = { ...exprAt(origin, { kind: 'reference', names: ['self', name] }), source: name };
    const children = name === 'update' ? [] : [self];
    return exprAt(origin, { kind: 'call', callee, children, isConstructor: false });
  });
  const edits = texts.flatMap(({ text, offset }) =>
    [...text.matchAll(ownEdit)].map(({ index, 0: line }) => {
      const start = offset + index;
      const value = code.makeExpr({ start, end: start + line.length }, { kind: 'opaque' });
      return exprAt(value, { kind: 'edit', operation: 'unknown', target: self, keys: [], value });
    }),
  );
  return [...calls, ...edits].map((value) => ({ kind: 'effect', value }));
}
