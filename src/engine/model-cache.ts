/** Something that can give up its memory, and get its contents back when it is next asked for them. */
export interface Packable {
  /** About the number of bytes of source that it stands for. */
  readonly weight: number;
  pack(): void;
}

/** With all that is derived from them, models take about six times their weight in memory. */
const defaultBudget = 16 * 2 ** 20;

/** Packing goes on down to this share of the budget, because each walk over a set passes the gaps of earlier ones. */
const shareAfterPacking = 0.75;

/** Bounds the memory of a large project. It holds the models that are unpacked, and packs the oldest to make room. */
export class ModelCache {
  readonly #unpacked = new Set<Packable>();
  #weight = 0;
  #hasPacked = false;

  /** @param onFirstPacking Hears when the models first outgrow the budget. */
  constructor(
    private readonly budget = defaultBudget,
    private readonly onFirstPacking?: () => void,
  ) {}

  add(model: Packable): void {
    if (this.#weight + model.weight > this.budget) this.#packOldest();
    this.#unpacked.add(model);
    this.#weight += model.weight;
  }

  remove(model: Packable): void {
    const wasUnpacked = this.#unpacked.delete(model);
    if (wasUnpacked) this.#weight -= model.weight;
  }

  #packOldest(): void {
    if (!this.#hasPacked) this.onFirstPacking?.();
    this.#hasPacked = true;
    for (const oldest of this.#unpacked) {
      if (this.#weight <= this.budget * shareAfterPacking) break;
      this.remove(oldest);
      oldest.pack();
    }
  }
}
