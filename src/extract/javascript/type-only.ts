/**
 * Finds the exports that TypeScript erases, so that users get a type and no value.
 * @module
 */
import type { Node } from 'oxc-parser';
import { lazy } from '../../model/collections.js';
import { nameOf } from './nodes.js';

/**
 * The names in `export type { A }`, `export { type A }` and `export type * as A`, and those in `export { A }` after
 * `import type`.
 */
export function findTypeOnlyExports(statements: readonly Node[]): string[] {
  const importedTypes = lazy(() => new Set(statements.flatMap(typesImportedBy)));
  return statements.flatMap((node) => {
    if (node.type === 'ExportAllDeclaration')
      return node.exportKind === 'type' ? (nameOf(node.exported) ?? []) : [];
    if (node.type !== 'ExportNamedDeclaration') return [];
    return node.specifiers.flatMap(({ local, exported, exportKind }) => {
      const isImportedType = !node.source && importedTypes().has(nameOf(local) ?? '');
      const isTypeOnly = node.exportKind === 'type' || exportKind === 'type' || isImportedType;
      return isTypeOnly ? (nameOf(exported) ?? []) : [];
    });
  });
}

function typesImportedBy(node: Node): string[] {
  if (node.type !== 'ImportDeclaration') return [];
  return node.specifiers
    .filter((each) => node.importKind === 'type' || ('importKind' in each && each.importKind === 'type'))
    .map(({ local }) => local.name);
}
