import { any, not, type Condition } from '../condition.js';
import type { Keep } from '../syntax.js';
import {
  alternatives,
  choice,
  isGap,
  only,
  placeOf,
  presence,
  textOf,
  unknown,
  type Collection,
  type Value,
} from '../value.js';

/** A value that edits are applied to. `keys` lead to the part that is edited. */
export interface Variable {
  read(): Value;
  /** Assigns, under a condition. `nil` removes a key. */
  set(keys: string[], value: Value, when: Condition): void;
  /** Appends to a list or a string, or merges into a dictionary, under the value's own condition. */
  add(keys: string[], value: Value, how?: { at?: number; keep?: Keep; creates?: boolean }): void;
}

type Draft = Value & Collection;
type Rewrite = (old: Value | undefined) => Value | undefined;

/** What a value adds to a list or a dictionary: its children when it is of that kind, and else itself. */
export function spread(value: Value, into: 'list' | 'map'): Value[] {
  return alternatives(value).flatMap((option) => {
    if (option.kind === into) return option.children.map((child) => only(child, option.when));
    return isGap(option) ? [] : { ...option, key: undefined };
  });
}

/** Makes a variable. Values are shared, so a collection is copied once after each read, and then edited in place. */
export function createVariable(initial: Value): Variable {
  let current = initial;
  /** The collections that nobody else has seen, each with the position of every key. */
  const drafts = new Map<Value, Map<string | undefined, number>>();

  function draftOf(value: Value, kind: 'list' | 'map'): Draft {
    if (drafts.has(value)) return value as Draft;
    const isPlain = value.kind === kind || value.kind === 'record';
    const { key, comment } = value;
    const draft: Draft = isPlain
      ? { ...value, children: [...value.children] }
      : { ...placeOf(value), key, comment, when: presence(value), kind, children: spread(value, kind) };
    drafts.set(
      draft,
      new Map(draft.kind === 'list' ? [] : draft.children.map((child, at) => [child.key, at])),
    );
    return draft;
  }

  function rewriteEntry(map: Draft, key: string, rewrite: Rewrite): void {
    const positions = drafts.get(map) as Map<string, number>;
    const at = positions.get(key) ?? map.children.length;
    const old = map.children[at];
    const value = rewrite(old);
    if (!value) return;
    positions.set(key, at);
    map.children[at] = drafts.has(value) ? Object.assign(value, { key }) : { ...value, key };
  }

  function rewritePart(value: Value, [key, ...keys]: string[], rewrite: Rewrite, origin: Value): Value {
    if (key === undefined) return rewrite(value) ?? value;
    const inner: Rewrite = (old) =>
      old ? rewritePart(old, keys, rewrite, origin) : keys.length === 0 ? rewrite(old) : undefined;
    if (value.kind === 'list') {
      const list = draftOf(value, 'list');
      const element = list.children[Number(key)];
      if (element) list.children[Number(key)] = inner(element) ?? element;
      else list.children.push(unknown(origin));
      return list;
    }
    const map = draftOf(value, 'map');
    rewriteEntry(map, key, inner);
    return map;
  }

  function sum(left: Value, right: Value, at?: number, keep: Keep = 'last'): Value {
    const kinds = [left, right].flatMap((side) => alternatives(side).map(({ kind }) => kind));
    if (kinds.includes('list')) {
      const list = draftOf(left, 'list');
      const added = spread(right, 'list');
      if (at !== undefined) list.children = list.children.slice(0, at).concat(added, list.children.slice(at));
      else for (const value of added) list.children.push(value);
      return list;
    }
    if (!kinds.includes('map') && left.kind !== 'record') return sumOfScalars(left, right);
    const map = draftOf(left, 'map');
    for (const entry of spread(right, 'map')) {
      if (entry.key === undefined) map.children.push(entry);
      else
        rewriteEntry(map, entry.key, (old) => {
          if (!old) return entry;
          if (keep === 'both') return sumOrStart(old, entry);
          return keep === 'first' ? fallBack(old, entry) : override(old, entry, presence(entry));
        });
    }
    return map;
  }

  /** The total where the old value exists, and the added value alone where it does not. */
  function sumOrStart(old: Value, added: Value, at?: number, keep?: Keep): Value {
    const when = presence(old);
    if (when === true) return sum(old, added, at, keep);
    const apart: Value = { ...placeOf(old), comment: old.comment, kind: 'choice', children: [old] };
    const total = sum(apart, added, at, keep);
    return drafts.has(total)
      ? Object.assign(total, { when: any(when, presence(added)) })
      : fallBack(only(sum(old, added), when), added);
  }

  return {
    read() {
      drafts.clear();
      return current;
    },
    set(keys, value, when) {
      const removes = keys.length > 0 && value.kind === 'literal' && value.value === null;
      const assign: Rewrite = (old) => {
        if (removes) return old && only(old, not(when));
        return old
          ? override(old, { ...value, comment: value.comment ?? old.comment }, when)
          : only(value, when);
      };
      current = rewritePart(current, keys, assign, value);
    },
    add(keys, value, { at, keep, creates } = {}) {
      const isKnown = value.kind !== 'unknown' && current.kind !== 'unknown';
      const add: Rewrite = (old) => {
        if (!old || (isGap(old) && keys.length > 0)) return creates || !isKnown ? value : undefined;
        return (creates ? sumOrStart : sum)(old, value, at, keep);
      };
      current = rewritePart(current, keys, add, value);
    },
  };
}

/** The first value where it exists, and else the second. */
function fallBack(first: Value, second: Value): Value {
  const when = presence(first);
  const either = choice(first, [first, only(second, not(when))]);
  // Worked out from the children, the condition would hold `when` twice, and so double with each edit.
  return when !== true && either.kind === 'choice'
    ? { ...either, covers: any(when, presence(second)) }
    : either;
}

function override(old: Value, value: Value, when: Condition): Value {
  return choice(value, [only(old, not(when)), only(value, when)]);
}

function sumOfScalars(left: Value, right: Value): Value {
  if (left.kind !== 'literal' || right.kind !== 'literal')
    return unknown(right.kind === 'unknown' ? right : left);
  const areNumbers = typeof left.value === 'number' && typeof right.value === 'number';
  const value = areNumbers ? Number(left.value) + Number(right.value) : `${textOf(left)}${textOf(right)}`;
  return override(left, { ...left, value }, right.when ?? true);
}
