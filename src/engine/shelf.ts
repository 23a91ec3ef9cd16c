import { setFlagsFromString } from 'node:v8';

/** Something that can give up its memory, and get its contents back when it is next asked for them. */
export interface Packable {
  /** About the bytes of source that it stands for. */
  readonly weight: number;
  pack(): void;
}

/** With all that is derived from them, models take about six times their weight. */
const defaultRoom = 16 * 2 ** 20;

/** Bounds the memory of a large project: it holds the models that are unpacked, and packs the oldest to make room. */
export class Shelf {
  readonly #items = new Set<Packable>();
  #weight = 0;

  constructor(private readonly room = defaultRoom) {}

  add(item: Packable): void {
    if (this.#weight + item.weight > this.room) {
      // Left alone, V8 lets the heap grow to four times what is live before it collects the packed models' objects.
      setFlagsFromString('--heap-growing-percent=25');
      // A quarter at a time, since each walk over a set passes the gaps that earlier ones left.
      for (const oldest of this.#items) {
        if (this.#weight <= this.room * 0.75) break;
        this.remove(oldest);
        oldest.pack();
      }
    }
    this.#items.add(item);
    this.#weight += item.weight;
  }

  remove(item: Packable): void {
    if (this.#items.delete(item)) this.#weight -= item.weight;
  }
}
