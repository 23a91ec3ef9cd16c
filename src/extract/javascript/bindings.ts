/**
 * Reads the names that a module takes from other modules, with `import` or `require`.
 * @module
 */
import type {
  ImportDeclaration,
  ImportDeclarationSpecifier,
  Node,
  TSImportEqualsDeclaration,
  VariableDeclarator,
} from 'oxc-parser';
import type { Binding } from '../../model/docs.js';
import { nameOf, requiredModule, staticKeyName } from './nodes.js';
import type { Script } from './script.js';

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

/** The name that `import a = require('a')` or `import a = b.c` binds. */
export function aliasedName(script: Script, { id, moduleReference }: TSImportEqualsDeclaration): Binding {
  if (moduleReference.type !== 'TSExternalModuleReference')
    return { name: id.name, original: script.code(moduleReference) };
  return { name: id.name, original: '*', from: moduleReference.expression.value };
}

/** What `require('a')` or `require('a').b` stands for. Any other value gives `undefined`. */
export function requiredValue(value: Node | null): Required<Pick<Binding, 'original' | 'from'>> | undefined {
  const isMember = value?.type === 'MemberExpression';
  const from = requiredModule(isMember ? value.object : value);
  const original = isMember ? staticKeyName(value.property, value.computed) : '*';
  return from && original ? { original, from } : undefined;
}

/** The names that `a = require('a')` or `{ b } = require('b')` binds. Any other value makes it `undefined`. */
export function requiredNames({ id, init }: VariableDeclarator): Binding[] | undefined {
  const required = requiredValue(init);
  if (!required) return undefined;
  if (id.type === 'Identifier') return [{ name: id.name, ...required }];
  if (id.type !== 'ObjectPattern' || required.original !== '*') return undefined;

  return id.properties.flatMap((property) => {
    if (property.type !== 'Property') return [];
    const name = nameOf(property.value);
    const original = nameOf(property.key);
    return name && original ? { name, original, from: required.from } : [];
  });
}
