/**
 * The names that a module takes from others.
 * @module
 */
import type { ImportDeclaration, VariableDeclaration } from 'oxc-parser';
import type { Binding } from '../../model/docs.js';
import { nameOf, requiredModule } from './nodes.js';

/** The names that an `import` binds. */
export function importedNames({ specifiers, source }: ImportDeclaration): Binding[] {
  return specifiers.map((specifier) => ({
    name: specifier.local.name,
    original:
      specifier.type === 'ImportSpecifier'
        ? (nameOf(specifier.imported) ?? '')
        : specifier.type === 'ImportDefaultSpecifier'
          ? 'default'
          : '*',
    from: source.value,
  }));
}

/** The names that a declaration binds when all of it is `require` calls. */
export function requiredNames({ declarations }: VariableDeclaration): Binding[] | undefined {
  const bindings: Binding[] = [];
  for (const { id, init } of declarations) {
    const from = requiredModule(init);
    if (!from) return undefined;
    if (id.type === 'Identifier') bindings.push({ name: id.name, original: '*', from });
    for (const property of id.type === 'ObjectPattern' ? id.properties : []) {
      const [name, original] =
        property.type === 'Property' ? [nameOf(property.value), nameOf(property.key)] : [];
      if (name && original) bindings.push({ name, original, from });
    }
  }
  return bindings;
}
