/**
 * Sorts the declarations of an entry into sections, one for each comment.
 * @module
 */
import { isType, positionOf, type Declaration } from '../../api/declarations.js';
import { inheritDocOf, takesInheritedComment } from '../../api/inheritance.js';
import type { Entry } from '../../api/pages/outline.js';
import { getOrCreate } from '../../model/collections.js';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import { commentId } from '../../model/symbols.js';
import type { SectionView } from '../../model/view.js';
import { addComponent } from './component.js';
import { inherit } from './inherit.js';
import type { Ancestor } from './links.js';
import { addOptions } from './options.js';
import { viewSection } from './section.js';
import type { Place } from './text.js';

/** Overloads that have one comment, and inherit from one ancestor if they inherit at all. */
interface SharedComment {
  place: Place;
  comment: DocComment | undefined;
  ancestors: readonly Ancestor[];
  symbols: DocSymbol[];
  anchors: string[];
}

/** The sections of an entry. The comment of the overloads' implementation comes first, whole. */
export function viewOverloads(
  { declarations, symbols, overloadAnchors }: Entry,
  placeOf: (declaration: Declaration) => Place,
): SectionView[] {
  const groups = new Map<string, SharedComment>();
  const groupOf = (declaration: Declaration, comment: DocComment | undefined): SharedComment => {
    const place = placeOf(declaration);
    const ancestors = ancestorsOf(declaration, comment, place);
    const key =
      declarations.length === 1 && !symbols[0].overview ? '' : keyOf(declaration, comment, ancestors);
    return getOrCreate(groups, key, () => ({ place, comment, ancestors, symbols: [], anchors: [] }));
  };

  const { overview } = symbols[0];
  const overviewGroup = overview && groupOf(declarations[0], overview);
  for (const [at, declaration] of declarations.entries()) {
    const group = groupOf(declaration, declaration.symbol.doc);
    const anchor = overloadAnchors[at];
    group.symbols.push(declaration.symbol);
    if (anchor) group.anchors.push(anchor);
  }
  // An overview that no overload shares still needs parameters to describe.
  if (overviewGroup?.symbols.length === 0)
    overviewGroup.symbols = symbols.map((symbol) => ({ ...symbol, signature: '' }));
  return [...groups.values()].map(viewShared);
}

function keyOf(
  { file, symbol }: Declaration,
  comment: DocComment | undefined,
  [nearest]: readonly Ancestor[],
): string {
  const inherited = nearest?.symbol.doc ? `${nearest.scope} ${commentId(nearest.symbol.doc)}` : '';
  return [file.path, comment ? commentId(comment) : '', inherited, JSON.stringify(symbol.deprecated)].join(
    '\0',
  );
}

function ancestorsOf(
  declaration: Declaration,
  comment: DocComment | undefined,
  { links, scope, tags, rules }: Place,
): Ancestor[] {
  const hasInheritDoc = comment !== undefined && inheritDocOf(comment) !== undefined;
  // In C, a declaration's comment may stand on its definition in another file.
  const mayBeDefined = rules.modules.definedPath !== undefined && !comment && !isType(declaration.symbol);
  const { symbol } = declaration;
  // The comment may be that of the overloads' implementation.
  const shown =
    comment === symbol.doc ? declaration : { ...declaration, symbol: { ...symbol, doc: comment } };
  if (!mayBeDefined && !takesInheritedComment(shown, tags)) return [];
  const onlyOverrides = !mayBeDefined && !hasInheritDoc && symbol.wraps === undefined && !isType(symbol);
  if (onlyOverrides && !links.mayOverride(scope, symbol.name)) return [];
  return links.ancestors(scope, positionOf(declaration), hasInheritDoc ? comment : undefined);
}

function viewShared({ place, comment, ancestors, symbols, anchors }: SharedComment): SectionView {
  const [nearest] = ancestors;
  const inheritAll = (symbol: DocSymbol): DocSymbol =>
    ancestors.reduce<DocSymbol>((heir, ancestor) => inherit(heir, ancestor, place.tags), {
      ...symbol,
      doc: comment,
    });
  const shown = nearest ? symbols.map(inheritAll) : symbols;

  const section = viewSection(nearest ? shown[0]?.doc : comment, shown, place);
  section.anchors = anchors;
  const speaksForItself =
    symbols[0]?.wraps !== undefined && comment !== undefined && inheritDocOf(comment) === undefined;
  if (nearest && !nearest.isDefinition && !speaksForItself)
    section.inheritedFrom = {
      text: nearest.scope.replaceAll('.', place.rules.memberSeparator),
      url: nearest.url,
    };
  const isComponent = addComponent(section, shown, place);
  if (!isComponent) addOptions(section, shown, place);
  return section;
}
