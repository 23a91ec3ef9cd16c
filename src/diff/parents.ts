import type { ApiDocsParent } from '../model/api.js';
import { codeSpan } from '../text/markdown.js';
import type { ApiIndex } from './api-index.js';
import type { Finding } from './change.js';
import type { Context } from './declarations.js';
import type { Pair, Sides } from './pair.js';
import { isSameType, showCode } from './types.js';

/** The parents that a type gained or lost, and those whose type arguments changed. */
export function compareParents(
  { old, now }: Pair,
  context: Context,
  { before, after, newIdOf }: Sides,
): Finding[] {
  const { rules, modules } = context;
  const newKey = ({ id, name }: ApiDocsParent): string => id ?? rules.respellType(name);
  const oldKey = ({ id, name }: ApiDocsParent): string => (id ? newIdOf(id) : rules.respellType(name));
  const isVisible =
    (api: ApiIndex) =>
    ({ id = '', name }: ApiDocsParent) =>
      !api.symbols.get(id)?.isSupporting && !rules.emptyParents?.includes(rules.respellType(name));
  const oldAncestors = new Set(before.ancestorsOf(old).map(oldKey));
  const newAncestors = new Set(after.ancestorsOf(now).map(newKey));
  const newParents = now.parents?.filter(isVisible(after)) ?? [];
  const gained = newParents.filter((parent) => !oldAncestors.has(newKey(parent)));
  // A parent from another project may itself extend the one that is no longer named.
  const mayBeInherited = gained.some(({ id }) => id === undefined);

  const describeLoss = (parent: ApiDocsParent): Finding[] => {
    const isBaseClass = old.declarations.some(
      ({ kind, signature }) => kind === 'class' && signature.includes(` extends ${parent.name}`),
    );
    const isStructural = modules.typeOperators && !isBaseClass;
    // Where types are structural, only the members of a known parent matter, and those are compared one by one.
    if (isStructural && parent.id) return [];
    const impact = mayBeInherited || isStructural ? 'review' : 'breaking';
    return [{ impact, message: `no longer inherits from ${codeSpan(parent.name)}` }];
  };
  const ofOld = (old.parents?.filter(isVisible(before)) ?? []).flatMap((parent) => {
    if (!newAncestors.has(oldKey(parent))) return describeLoss(parent);
    const newParent = newParents.find((each) => newKey(each) === oldKey(parent));
    return newParent ? compareTypeArguments(parent, newParent, context) : [];
  });
  const ofGained = gained.map(({ name }): Finding => ({
    impact: 'compatible',
    message: `now inherits from ${codeSpan(name)}`,
  }));
  return [...ofOld, ...ofGained];
}

function compareTypeArguments(before: ApiDocsParent, after: ApiDocsParent, context: Context): Finding[] {
  const old = before.typeArguments?.join(', ');
  const now = after.typeArguments?.join(', ');
  if (!old || !now || isSameType(`<${old}>`, `<${now}>`, context)) return [];
  const message = `the type arguments of ${codeSpan(before.name)} changed from ${showCode(old)} to ${showCode(now)}`;
  return [{ impact: 'review', message }];
}
