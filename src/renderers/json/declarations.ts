/**
 * Declarations and comments as `api.json` stores them. Each field is named here, so that a new field of the model does
 * not become part of the stored format by accident.
 * @module
 */
import { completeComponent } from '../../api/components.js';
import { declarationsOf, membersOf, siteOf, type Declaration } from '../../api/declarations.js';
import type { ApiGraph } from '../../api/graph.js';
import { hasSameParameters } from '../../api/overriding.js';
import type { Entry } from '../../api/pages/outline.js';
import { withTypeArguments } from '../../api/type-arguments.js';
import type { ModuleRules } from '../../extract/module-rules.js';
import type { ApiDocsComment, ApiDocsDeclaration } from '../../model/api.js';
import type { DocComment, DocSymbol, Tag } from '../../model/docs.js';

/** A list, or nothing in the place of an empty one, which keeps its field out of the file. */
export function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

/**
 * The declarations of an entry.
 * @param anchor The anchor of the entry's symbol, which they do not repeat.
 */
export function describeDeclarations(entry: Entry, anchor: string, graph: ApiGraph): ApiDocsDeclaration[] {
  return entry.declarations.map((declaration, at) => {
    const { file } = declaration;
    const symbol = withTypeArguments(declaration.symbol, entry.inherited?.typeArguments);
    const ownAnchor = entry.overloadAnchors[at] ?? entry.anchor;
    return {
      kind: symbol.kind,
      signature: symbol.signature,
      overload: overloadOf(declaration.symbol, graph.settings.rulesOf(file.language).modules),
      anchor: ownAnchor === anchor || ownAnchor === '' ? undefined : ownAnchor,
      modifiers: unlessEmpty(modifiersOf(symbol, entry)),
      hasBody: symbol.hasBody || isImplementedByExtension(declaration, graph) || undefined,
      assigns: symbol.assigns,
      type: symbol.type,
      default: symbol.default,
      receiver: symbol.receiver,
      typeParams: symbol.typeParams,
      params: symbol.params,
      returns: symbol.returns,
      component: completeComponent(graph, declaration),
      doc: symbol.doc && describeComment(symbol.doc),
      overview: symbol.overview && describeComment(symbol.overview),
    };
  });
}

/** An extension of a protocol gives all its adopters an implementation, perhaps from another file. */
function isImplementedByExtension(member: Declaration, graph: ApiGraph): boolean {
  const owner = graph.symbolAt(siteOf(member))?.owner;
  const parts = owner?.node === 'symbol' ? declarationsOf(graph.files, owner) : [];
  if (!parts.some(({ symbol }) => symbol.kind === 'protocol')) return false;
  const implemented = parts.filter(({ symbol }) => symbol.kind === 'extension').flatMap(membersOf);
  return implemented.some(
    (each) => each.symbol.name === member.symbol.name && hasSameParameters(graph, each, member),
  );
}

/** A comment without its places, which change with every edit above it. */
export function describeComment({ description, tags }: DocComment): ApiDocsComment {
  return { description, tags: unlessEmpty(tags.map(withoutPlace)) };
}

function withoutPlace({ loc, children, ...tag }: Tag): Tag {
  return { ...tag, children: children?.map(withoutPlace) };
}

/** Gives `(string,...number[])`, or `(to:Int)` where callers write labels. A parameter without a type is `?`. */
function overloadOf(symbol: DocSymbol, rules: ModuleRules): string | undefined {
  if (!symbol.params) return undefined;
  const labels = rules.overloadLabels?.(symbol);
  const declared = symbol.params.filter(({ undeclared }) => !undeclared);
  const types = declared.map(({ type = '?', rest }, at) => {
    const label = labels ? `${labels[at] ?? '_'}:` : '';
    return label + (rest ? '...' : '') + withoutLayout(type);
  });
  return `(${types.join()})`;
}

/** Keeps only the spaces that stand between two words, so that reformatting a type changes nothing. */
function withoutLayout(type: string): string {
  return type.replace(/\s+/g, ' ').replace(/(?<!\w) | (?!\w)/g, '');
}

/** Being a default export belongs to a module's name for a symbol. An operator such as `Partial` overrules `optional`. */
function modifiersOf({ modifiers = [], exported }: DocSymbol, { inherited, declarations }: Entry): string[] {
  const isTopLevel = exported && !declarations[0].scope.includes('.');
  const own = isTopLevel ? modifiers.filter((modifier) => modifier !== 'default') : modifiers;
  if (inherited?.optional === undefined) return own;
  const others = own.filter((modifier) => modifier !== 'optional');
  return inherited.optional ? [...others, 'optional'] : others;
}
