/**
 * Reads what a CommonJS module passes on when it is an instance, as after `module.exports = new Shop()`.
 * @module
 */
import { requiredValue } from './bindings.js';
import { pathOf } from './nodes.js';
import type { Scope } from './scope.js';
import type { Script } from './script.js';

/** Notes `Shop.prototype.Cart = Cart` as an export, since users reach it as `require('shop').Cart`. */
export function readInstanceExports(script: Script, scope: Scope): void {
  const className = scope.defaultIsModule ? typeOfModule(scope) : undefined;
  if (className === undefined) return;
  const imported = new Set(scope.imports.map(({ name }) => name));
  for (const statement of scope.statements) {
    if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression')
      continue;
    const { left, right } = statement.expression;
    const [owner, step, name, deeperName] = pathOf(left) ?? [];
    if (owner !== className || step !== 'prototype' || !name || deeperName) continue;
    if (script.isHiddenByTag(script.peekDoc(statement))) continue;

    const line = script.lineOf(statement);
    const required = requiredValue(right);
    const original = right.type === 'Identifier' ? right.name : undefined;
    if (required) scope.reexports.push({ name, ...required, line });
    else if (original && (original === name || imported.has(original)))
      scope.localExports.push({ name, original, line });
  }
}

function typeOfModule({ symbols, byName, localExports }: Scope): string | undefined {
  const variable = localExports.find(({ name }) => name === 'default')?.original;
  const value = variable
    ? byName.get(variable)
    : symbols.find(({ modifiers }) => modifiers?.includes('default'));
  return value?.type;
}
