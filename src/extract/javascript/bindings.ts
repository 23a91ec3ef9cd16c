/**
 * Reads the names that a module takes from other modules, with `import` or `require`.
 * @module
 */
import type { ImportDeclaration, ImportDeclarationSpecifier, VariableDeclaration } from 'oxc-parser';
import type { Binding } from '../../model/docs.js';
import { nameOf, requiredModule } from './nodes.js';

/** The names that an `import` binds. */
export function importedNames({ specifiers, source }: ImportDeclaration): Binding[] {
  return specifiers.map((specifier) => ({
    name: specifier.local.name,
    original: originalName(specifier),
    from: source.value,
  }));
}

function originalName(specifier: ImportDeclarationSpecifier): string {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported) ?? '';
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
}

/** The names that `const a = require('a'), { b } = require('b')` binds. Any other value makes it `undefined`. */
export function requiredNames({ declarations }: VariableDeclaration): Binding[] | undefined {
  const bindings: Binding[] = [];
  for (const { id, init } of declarations) {
    const from = requiredModule(init);
    if (!from) return undefined;
    if (id.type === 'Identifier') bindings.push({ name: id.name, original: '*', from });
    if (id.type !== 'ObjectPattern') continue;

    for (const property of id.properties) {
      if (property.type !== 'Property') continue;
      const name = nameOf(property.value);
      const original = nameOf(property.key);
      if (name && original) bindings.push({ name, original, from });
    }
  }
  return bindings;
}
