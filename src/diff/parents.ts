import type { ApiDocsDeclaration, ApiDocsParent } from '../model/api.js';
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

  const ofOld = (old.parents?.filter(isVisible(before)) ?? []).flatMap((parent): Finding[] => {
    const name = codeSpan(parent.name);
    if (!newAncestors.has(oldKey(parent))) {
      // Where types are structural, the members of a known parent are compared and tell all.
      const isBaseClass = ({ kind, signature }: ApiDocsDeclaration): boolean =>
        kind === 'class' && signature.includes(` extends ${parent.name}`);
      const isStructural = modules.typeOperators && !old.declarations.some(isBaseClass);
      if (isStructural && parent.id) return [];
      return [
        {
          impact: mayBeInherited || isStructural ? 'review' : 'breaking',
          message: `no longer inherits from ${name}`,
        },
      ];
    }
    const [oldArguments, newArguments] = [
      parent,
      newParents.find((each) => newKey(each) === oldKey(parent)),
    ].map((each) => each?.typeArguments?.join(', '));
    if (!oldArguments || !newArguments || isSameType(`<${oldArguments}>`, `<${newArguments}>`, context))
      return [];
    const message = `the type arguments of ${name} changed from ${showCode(oldArguments)} to ${showCode(newArguments)}`;
    return [{ impact: 'review', message }];
  });
  return [
    ...ofOld,
    ...gained.map(({ name }): Finding => ({
      impact: 'compatible',
      message: `now inherits from ${codeSpan(name)}`,
    })),
  ];
}
