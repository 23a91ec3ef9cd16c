/**
 * Applies edits to values: assignments, appends and merges. An edit may happen only under a condition, and then the
 * result holds both outcomes, each with its condition.
 * @module
 */
import { any, not, type Condition } from '../condition.js';
import type { MergePolicy } from '../syntax.js';
import {
  alternatives,
  choice,
  existenceCondition,
  isNull,
  isNullOrFalse,
  onlyIf,
  placeOf,
  textOf,
  unknown,
  type Collection,
  type Value,
} from '../value.js';

/** How a value is added to another. */
interface AddOptions {
  /** Where in a list to insert. Default: at its end. */
  at?: number;
  /** Which value a key keeps when both dictionaries have it. Default: the last. */
  keep?: MergePolicy;
  /** Whether a missing key is made, instead of the edit being skipped. */
  createsKey?: boolean;
}

/** A private copy of a collection, which may be edited in place. */
type Draft = Value & Collection;

/** Gives the new value for a part of a variable, or nothing to leave it. `old` is absent for a missing key. */
type Update = (old: Value | undefined) => Value | undefined;

/** What a value adds to a list or a dictionary: its children when it is of that kind, and else itself. */
export function spread(value: Value, into: 'list' | 'map'): Value[] {
  return alternatives(value).flatMap((option) => {
    if (option.kind === into) return option.children.map((child) => onlyIf(child, option.when));
    return isNullOrFalse(option) ? [] : { ...option, key: undefined };
  });
}

/**
 * A value that edits are applied to. In each method, `keys` lead to the part that is edited.
 *
 * It copies on write. A value that has been read may be shared, so the first edit after a read copies the collection.
 * Later edits change that draft in place, which keeps a long run of appends linear.
 */
export class Variable {
  #current: Value;
  /** The drafts since the last read, each with the position of every key among its children. */
  readonly #drafts = new Map<Value, Map<string | undefined, number>>();

  /** The condition under which it was declared. Its edits need not repeat that. */
  readonly reached: Condition;

  constructor(initial: Value, reached: Condition = true) {
    this.#current = initial;
    this.reached = reached;
  }

  /** The value so far. Do not keep it, since later edits may change it in place. */
  peek(): Value {
    return this.#current;
  }

  /** Peeks at an element or an entry. */
  peekAt(key: string): Value | undefined {
    const value = this.#current;
    if (value.kind === 'list') return value.children[Number(key)];
    if (value.kind !== 'map' && value.kind !== 'record') return undefined;
    const positions = this.#drafts.get(value);
    return positions
      ? value.children[positions.get(key) ?? -1]
      : value.children.find((child) => child.key === key);
  }

  /** The value so far. Later edits do not change it. */
  read(): Value {
    this.#drafts.clear();
    return this.#current;
  }

  /** Assigns, under a condition. Assigning `nil` to a key removes it. */
  set(keys: string[], value: Value, when: Condition): void {
    const removesKey = keys.length > 0 && isNull(value);
    const assign: Update = (old) => {
      if (removesKey) return old && onlyIf(old, not(when));
      if (!old) return onlyIf(value, when);
      return override(old, { ...value, comment: value.comment ?? old.comment }, when);
    };
    this.#current = this.#updatePart(this.#current, keys, assign, value);
  }

  /** Appends to a list or a string, or merges into a dictionary, under the value's own condition. */
  add(keys: string[], value: Value, options: AddOptions = {}): void {
    // Where something is unknown, the key may well exist. Skipping the edit would hide that from the reader.
    const hasUnknown = value.kind === 'unknown' || this.#current.kind === 'unknown';
    const addTo: Update = (old) => {
      const isMissing = !old || (isNullOrFalse(old) && keys.length > 0);
      if (isMissing) return options.createsKey || hasUnknown ? value : undefined;
      return options.createsKey ? this.#sumOrCreate(old, value, options) : this.#sum(old, value, options);
    };
    this.#current = this.#updatePart(this.#current, keys, addTo, value);
  }

  /** Follows `keys` into a value and updates the part that they lead to. `edit` gives an unknown result its place. */
  #updatePart(value: Value, [key, ...innerKeys]: string[], update: Update, edit: Value): Value {
    if (key === undefined) return update(value) ?? value;
    const updateChild: Update = (child) => {
      if (child) return this.#updatePart(child, innerKeys, update, edit);
      return innerKeys.length === 0 ? update(undefined) : undefined;
    };

    if (value.kind === 'list') {
      const list = this.#draftOf(value, 'list');
      const index = Number(key);
      const element = list.children[index];
      if (element) list.children[index] = updateChild(element) ?? element;
      else list.children.push(unknown(edit));
      return list;
    }
    const map = this.#draftOf(value, 'map');
    this.#updateEntry(map, key, updateChild);
    return map;
  }

  #updateEntry(map: Draft, key: string, update: Update): void {
    const positions = this.#drafts.get(map) as Map<string, number>;
    const position = positions.get(key) ?? map.children.length;
    const value = update(map.children[position]);
    if (!value) return;
    positions.set(key, position);
    // A draft is known by its identity, so it gets its key in place. Any other value may be shared.
    const entry = this.#drafts.has(value) ? value : { ...value };
    entry.key = key;
    map.children[position] = entry;
  }

  /** The value itself if it is a draft, and else a new draft of it. */
  #draftOf(value: Value, kind: 'list' | 'map'): Draft {
    if (this.#drafts.has(value)) return value as Draft;
    const draft = copyAsCollection(value, kind);
    const entries = draft.kind === 'list' ? [] : draft.children;
    this.#drafts.set(draft, new Map(entries.map((entry, position) => [entry.key, position])));
    return draft;
  }

  /** `left + right`, for lists, dictionaries, strings and numbers. */
  #sum(left: Value, right: Value, { at, keep = 'last' }: AddOptions = {}): Value {
    const kinds = [left, right].flatMap((side) => alternatives(side).map(({ kind }) => kind));
    if (kinds.includes('list')) return this.#insert(left, right, at);
    if (kinds.includes('map') || left.kind === 'record') return this.#merge(left, right, keep);
    return sumOfScalars(left, right);
  }

  #insert(left: Value, right: Value, at: number | undefined): Value {
    const list = this.#draftOf(left, 'list');
    const added = spread(right, 'list');
    if (at === undefined) for (const element of added) list.children.push(element);
    else list.children = list.children.slice(0, at).concat(added, list.children.slice(at));
    return list;
  }

  #merge(left: Value, right: Value, keep: MergePolicy): Value {
    const map = this.#draftOf(left, 'map');
    for (const entry of spread(right, 'map')) {
      if (entry.key === undefined) map.children.push(entry);
      else this.#updateEntry(map, entry.key, (old) => (old ? this.#mergeEntries(old, entry, keep) : entry));
    }
    return map;
  }

  #mergeEntries(old: Value, added: Value, keep: MergePolicy): Value {
    if (keep === 'both') return this.#sumOrCreate(old, added);
    if (keep === 'first') return withFallback(old, added);
    return override(old, added, existenceCondition(added));
  }

  /** The sum where the old value exists, and the added value alone where it does not. */
  #sumOrCreate(old: Value, added: Value, options?: AddOptions): Value {
    const oldExists = existenceCondition(old);
    if (oldExists === true) return this.#sum(old, added, options);

    // Wrapping the old value in a choice moves its condition on to its elements, so one collection can hold both.
    const wrapped: Value = { ...placeOf(old), comment: old.comment, kind: 'choice', children: [old] };
    const total = this.#sum(wrapped, added, options);
    const isCollection = this.#drafts.has(total);
    if (!isCollection) return withFallback(onlyIf(this.#sum(old, added), oldExists), added);
    total.when = any(oldExists, existenceCondition(added));
    return total;
  }
}

/** A copy of a collection. A value of another kind, such as a choice of lists, is spread into a new collection. */
function copyAsCollection(value: Value, kind: 'list' | 'map'): Draft {
  if (value.kind === kind || value.kind === 'record') return { ...value, children: [...value.children] };
  const { key, comment } = value;
  return {
    ...placeOf(value),
    key,
    comment,
    when: existenceCondition(value),
    kind,
    children: spread(value, kind),
  };
}

/** The first value where it exists, and else the second. */
function withFallback(first: Value, second: Value): Value {
  const firstExists = existenceCondition(first);
  const either = choice(first, [first, onlyIf(second, not(firstExists))]);
  if (firstExists === true || either.kind !== 'choice') return either;
  // Worked out from the children, the choice's condition would hold `firstExists` twice, and so double with each edit.
  return { ...either, covers: any(firstExists, existenceCondition(second)) };
}

/** The new value where a condition holds, and the old one elsewhere. */
function override(old: Value, value: Value, when: Condition): Value {
  return choice(value, [onlyIf(old, not(when)), onlyIf(value, when)]);
}

/** Adds two numbers, or joins any other two literals as text. */
function sumOfScalars(left: Value, right: Value): Value {
  if (left.kind !== 'literal' || right.kind !== 'literal')
    return unknown(right.kind === 'unknown' ? right : left);
  const areNumbers = typeof left.value === 'number' && typeof right.value === 'number';
  const value = areNumbers ? Number(left.value) + Number(right.value) : `${textOf(left)}${textOf(right)}`;
  return override(left, { ...left, value }, right.when ?? true);
}
