/**
 * Remembers the code that could not be followed. Much of it has nothing to do with the catalog, so a doubt is reported
 * only when the finished data shows that it matters.
 * @module
 */
import { testsOf, type Condition } from '../condition.js';
import { hasName, hasSubmenu } from '../crawl/shapes.js';
import { quote, type ReportProblem } from '../problem.js';
import { alternatives, type Origin, type Value } from '../value.js';
import { latest } from './objects.js';
import type { Bound, Identity } from './scope.js';

/** How items may be lost: the code may add to the `menus` that it is given, place the `items`, or do `both`. */
type Risk = 'menus' | 'items' | 'both';

/** The doubts of one run. */
export class Doubts {
  readonly #openTests = new Map<string, { at: Origin; message: string }>();
  readonly #unfollowed: { at: Origin; values: Value[]; risk: Risk }[] = [];
  readonly #evaluatedLines = new Set<string>();
  readonly #shownObjects = new Set<Identity>();
  readonly #shownConditions = new Set<Condition>();

  /** Gives the text that is shown for a test or a key whose value is unknown. The message is reported only if it is. */
  leaveOpen(written: string, at: Origin, message: string): string {
    const text = written.replace(/\s+/g, ' ');
    if (!this.#openTests.has(text)) this.#openTests.set(text, { at, message });
    return text;
  }

  /** Whether a condition depends on more than build flags. */
  isOpen(condition: Condition): boolean {
    return testsOf(condition).some((test) => this.#openTests.has(test));
  }

  /** Notes a call or an edit that was not followed, with the values that it was given. */
  addUnfollowed(at: Origin, values: Value[], risk: Risk = 'both'): void {
    this.#unfollowed.push({ at, values, risk });
  }

  /** Notes that an edit is evaluated, so that it needs no placeholder. */
  addEvaluated({ path, line }: Origin): void {
    this.#evaluatedLines.add(`${path}:${line}`);
  }

  /** Whether the edit on a line has been evaluated. */
  isEvaluated({ path, line }: Origin): boolean {
    return this.#evaluatedLines.has(`${path}:${line}`);
  }

  /** Notes a value that is part of the finished data. */
  addShown({ identity, key, when = true }: Bound): void {
    if (identity) this.#shownObjects.add(identity);
    if (key !== undefined && this.#openTests.has(key)) this.#shownConditions.add(key);
    if (this.#openTests.size > 0) this.#shownConditions.add(when);
  }

  /** Reports the doubts that matter. */
  report(nameFields: readonly string[], reportProblem: ReportProblem): void {
    for (const test of new Set([...this.#shownConditions].flatMap(testsOf))) {
      const open = this.#openTests.get(test);
      if (open) reportProblem('catalog-unresolved', open.message, open.at);
    }
    for (const { at, values, risk } of this.#unfollowed) {
      if (!values.some((value) => this.#mayLoseItems(value, risk, nameFields))) continue;
      const message = `It is not known what ${quote(at.source)} adds to the catalog, so items may be missing.`;
      reportProblem('catalog-unresolved', message, at);
    }
  }

  /** Code that is given a shown menu may add to it. Code that is given an item that is not shown may have placed it. */
  #mayLoseItems(given: Value, risk: Risk, nameFields: readonly string[]): boolean {
    return alternatives(given).some((option) => {
      const value = latest(option);
      if (this.#isShown(value)) return risk !== 'items' && isMenu(value, nameFields);
      // An object such as `this` may have the menu in a property.
      const properties = value.kind === 'record' || value.kind === 'map' ? value.children : [];
      const holdsMenu = properties.some((each) => this.#isShown(each) && isMenu(latest(each), nameFields));
      if (holdsMenu && risk !== 'items') return true;
      if (risk === 'menus') return false;
      if (value.kind !== 'list') return hasName(value, nameFields);
      return value.children.some((child) => this.#mayLoseItems(child, 'items', nameFields));
    });
  }

  #isShown({ identity }: Bound): boolean {
    return identity !== undefined && this.#shownObjects.has(identity);
  }
}

function isMenu(value: Bound, nameFields: readonly string[]): boolean {
  return value.kind === 'list' || value.identity?.isMenu === true || hasSubmenu(value, nameFields);
}
