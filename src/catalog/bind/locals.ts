import type { Variable } from './variable.js';

/** The variables of a block. A name that it does not declare is looked up in the blocks around it. */
export class Locals {
  readonly #own = new Map<string, Variable>();
  readonly #outer: Locals | undefined;

  constructor(outer?: Locals) {
    this.#outer = outer;
  }

  get(name: string): Variable | undefined {
    return this.#own.get(name) ?? this.#outer?.get(name);
  }

  set(name: string, variable: Variable): this {
    this.#own.set(name, variable);
    return this;
  }
}
