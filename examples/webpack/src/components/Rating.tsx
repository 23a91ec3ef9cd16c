import { useId } from 'react';
import type { ControlProps } from './props';

export type RatingProps = Omit<ControlProps, 'tone'> & {
  /** The question above the stars. */
  label: string;
  /** How many stars there are. */
  max?: number;
  /** Gets the number of stars that the customer chose. */
  onRate?: (stars: number) => void;
};

/** Lets a customer rate a product. Each star is a radio button, so the arrow keys work. */
export function Rating({ label, max = 5, size = 'medium', disabled = false, onRate }: RatingProps) {
  const name = useId();
  const stars = Array.from({ length: max }, (_, at) => at + 1);
  return (
    <fieldset className={`rating brand ${size}`} disabled={disabled}>
      <legend>{label}</legend>
      {stars.map((star) => (
        <input
          key={star}
          type="radio"
          name={name}
          aria-label={`${star} of ${max}`}
          defaultChecked={star === 3}
          onChange={() => onRate?.(star)}
        />
      ))}
    </fieldset>
  );
}

export const sample: RatingProps = { label: 'How was your coffee?' };
