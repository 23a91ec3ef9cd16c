/**
 * Finds the exports that TypeScript erases, so that users get a type and no value.
 * @module
 */
import type { Node } from 'oxc-parser';
import { nameOf } from './nodes.js';

/** The names in `export type { A }` and `export { type A }`, and those in `export { A }` after `import type`. */
export function findTypeOnlyExports(statements: readonly Node[]): string[] {
  const lists = statements.filter((node) => node.type === 'ExportNamedDeclaration' && !node.declaration);
  if (lists.length === 0) return [];
  const importedTypes = new Set(statements.flatMap(typesImportedBy));
  return lists.flatMap((list) => {
    if (list.type !== 'ExportNamedDeclaration') return [];
    return list.specifiers.flatMap(({ local, exported, exportKind }) => {
      const isImportedType = !list.source && importedTypes.has(nameOf(local) ?? '');
      const isTypeOnly = list.exportKind === 'type' || exportKind === 'type' || isImportedType;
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
