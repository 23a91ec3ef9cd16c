/**
 * The members of a short object literal, which `api.json` has only in the text of its value.
 * @module
 */
import { splitObjectType } from '../api/type-expression.js';
import type { ApiDocsSymbol } from '../model/api.js';
import { declarationsOf, type Member } from './api-index.js';
import type { Finding } from './change.js';
import type { Pair } from './pair.js';

/** The start of an entry of an object literal. The group is its name. */
const keyStart = /^(?:(?:async|get|set) )?["']?([^:("']*)["']?:? ?/;

/** Whether a symbol is a variable or a property that is not known to be a function. */
export function isPlainValue({ declarations }: ApiDocsSymbol): boolean {
  return declarations.every(({ kind, params }) => !params && (kind === 'variable' || kind === 'property'));
}

/** The keys of an object literal as members. It gives nothing for another value, or one that is not written in full. */
export function keysOf(owner: ApiDocsSymbol): Map<string, Member> | undefined {
  const value = owner.declarations[0]?.default;
  if (!value?.startsWith('{') || /…|\.\.\./.test(value)) return undefined;

  const keys = splitObjectType(value).map((signature): [string, Member] => {
    const [start = '', written = ''] = keyStart.exec(signature) ?? [];
    const name = written.trim();
    const declarations = [{ kind: 'property' as const, signature, default: signature.slice(start.length) }];
    const symbol = { id: `${owner.id}.${name}`, name, language: owner.language, route: '', declarations };
    return [name, { symbol, owner, declarations: declarationsOf(symbol) }];
  });
  return new Map(keys);
}

/** Whether a key of an object literal, such as `add(item: Item) {}`, has the parameters of the other side's function. */
export function spellsOut(key: Member, other: Member): boolean {
  const [first] = key.declarations;
  if (!first || first.params || key.owner.members) return false;
  return other.declarations.every(({ params, signature }) => {
    const list = params && /\(.*\)/s.exec(signature)?.[0];
    return list !== undefined && first.signature.includes(list);
  });
}

/** The findings for a pair of which one side has unknown members. Only a namespace is sure to have had any. */
export function compareWithUnknownValue({ old, now }: Pair): Finding[] {
  if (old.declarations[0]?.kind !== 'namespace') return [];
  const message = 'changed from a namespace to a value whose members are unknown';
  return [{ impact: 'review', message, after: now.declarations[0]?.signature }];
}
