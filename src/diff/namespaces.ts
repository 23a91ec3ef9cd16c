/**
 * To users, `namespace N { export function f() {} }` and `const N = { f() {} }` are the same. But `api.json` stores the
 * first as a module and the second as a symbol, so the namespace is rewritten as a symbol before they are compared.
 * @module
 */
import { isType } from '../api/declarations.js';
import type { RulesOf } from '../extract/language.js';
import type {
  ApiDocs,
  ApiDocsDeclaration,
  ApiDocsExport,
  ApiDocsModule,
  ApiDocsSymbol,
} from '../model/api.js';
import { hasAnyModifier } from '../model/symbols.js';
import { keyOfExport, type ApiIndex } from './api-index.js';

/** A copy of an API, in which each namespace that the other side has as an object is an object too. */
export function withNamespacesAsObjects(api: ApiIndex, other: ApiIndex, rulesOf: RulesOf): ApiDocs {
  const objects = new Map<string, ApiDocsSymbol>();
  const replacedModules = new Set<string>();

  function toSymbol(
    exported: ApiDocsExport,
    id: string,
    home: ApiDocsModule,
    counterpart?: ApiDocsSymbol,
  ): ApiDocsSymbol {
    const { name } = exported;
    const declared = api.symbols.get(exported.symbol ?? '');
    if (declared) return { ...declared, name };
    const symbol = { id, name, language: home.language, route: '' };
    const namespace = api.modules.get(exported.module ?? '');
    // A module with another name is declared elsewhere, and may be one around this one.
    if (namespace?.name !== `${home.name}.${name}`)
      return { ...symbol, declarations: [{ kind: 'variable', signature: name }] };

    if (!other.modules.has(namespace.id)) replacedModules.add(namespace.id);
    const counterparts = counterpart && other.membersOf(counterpart);
    const members = namespace.exports.map((inner) => {
      const otherMember = counterparts?.get(inner.name)?.symbol;
      return withModifiersOf(otherMember, toSymbol(inner, `${id}.${inner.name}`, namespace, otherMember));
    });
    return { ...symbol, declarations: [{ kind: 'namespace', signature: `namespace ${name}` }], members };
  }

  function rewriteExports(module: ApiDocsModule): ApiDocsExport[] {
    const exports = new Map(module.exports.map((each) => [keyOfExport(each), each]));
    const otherExports = new Map(
      other.modules.get(module.id)?.exports.map((each) => [keyOfExport(each), each]),
    );
    for (const exported of module.exports.filter((each) => each.module !== undefined)) {
      const { name } = exported;
      const symbolKey = keyOfExport({ ...exported, module: undefined });
      const counterpart = other.symbols.get(otherExports.get(symbolKey)?.symbol ?? '');
      if (!counterpart || otherExports.has(keyOfExport(exported))) continue;
      // A namespace may add to a function or a class of its name.
      const merged = api.symbols.get(exports.get(symbolKey)?.symbol ?? '');
      if (!merged && counterpart.declarations.some(isType)) continue;

      const object = toSymbol(exported, `${module.id}#${name}`, module, counterpart);
      if (!object.members) continue;
      const symbol = merged ? { ...merged, members: [...(merged.members ?? []), ...object.members] } : object;
      objects.set(symbol.id, symbol);
      exports.delete(keyOfExport(exported));
      if (!merged) exports.set(symbolKey, { ...exported, module: undefined, symbol: symbol.id });
    }
    return [...exports.values()];
  }

  // Only where types are structural does an object do all that a namespace does. Elsewhere users import from a module.
  const modules = api.docs.modules.map((module) =>
    rulesOf(module.language).modules.typeOperators ? { ...module, exports: rewriteExports(module) } : module,
  );
  return {
    ...api.docs,
    modules: modules.filter(({ id }) => !replacedModules.has(id)),
    symbols: [...api.docs.symbols.filter(({ id }) => !objects.has(id)), ...objects.values()],
  };
}

/** A namespace cannot say `static` or `readonly`, so its members take those words from the other side. */
function withModifiersOf(counterpart: ApiDocsSymbol | undefined, member: ApiDocsSymbol): ApiDocsSymbol {
  const taken = ['static', 'readonly'].filter((modifier) =>
    counterpart?.declarations.some((each) => hasAnyModifier(each, modifier)),
  );
  const withTaken = (declaration: ApiDocsDeclaration): ApiDocsDeclaration => ({
    ...declaration,
    modifiers: [...(declaration.modifiers ?? []), ...taken],
  });
  return { ...member, declarations: member.declarations.map(withTaken) };
}
