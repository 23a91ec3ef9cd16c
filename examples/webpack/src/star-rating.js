/**
 * Lets a customer rate a product with stars.
 *
 * Each star is a radio button, so the arrow keys work and a form submits the value.
 *
 * @example
 * const rating = new StarRating(document.querySelector('#review'));
 * rating.onChange((value) => save(value));
 * @since 2.1
 */
export class StarRating {
  /** How many stars are lit. */
  value = 3;

  /** How many stars there are. */
  max = 5;

  /** The question above the stars. */
  label = 'How was your coffee?';

  /** Shows the rating, and lets nobody change it. */
  disabled = false;

  #fieldset = document.createElement('fieldset');

  /** @param {HTMLElement} parent The element to draw in. */
  constructor(parent) {
    this.#fieldset.className = 'star-rating';
    parent.append(this.#fieldset);
    this.onChange((value) => (this.value = value));
    this.draw();
  }

  /** Draws the stars again. Call it after you set {@link value} or another property. */
  draw() {
    const legend = Object.assign(document.createElement('legend'), { textContent: this.label });
    const stars = Array.from({ length: this.max }, (_, at) =>
      Object.assign(document.createElement('input'), {
        type: 'radio',
        name: 'rating',
        value: at + 1,
        checked: at + 1 === this.value,
        ariaLabel: `${at + 1} of ${this.max}`,
      }),
    );
    this.#fieldset.disabled = this.disabled;
    this.#fieldset.replaceChildren(legend, ...stars);
  }

  /**
   * Listens for the customer's choice.
   * @param {(value: number) => void} listener Gets the number of stars.
   */
  onChange(listener) {
    this.#fieldset.addEventListener('change', ({ target }) => listener(Number(target.value)));
  }
}
