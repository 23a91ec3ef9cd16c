import type { ReactNode } from 'react';
import type { ControlProps } from './props';

export interface ButtonProps extends ControlProps {
  /** The label. Start it with a verb. */
  children: ReactNode;
  /** Use `solid` once on a screen, for its main action. */
  variant?: 'solid' | 'outline';
  /** Called on a click, and on Enter or Space. */
  onClick?: () => void;
}

/** Starts an action. To show a state, use a {@link Badge}. */
export function Button({
  variant = 'solid',
  tone = 'brand',
  size = 'medium',
  disabled = false,
  ...rest
}: ButtonProps) {
  return <button className={`button ${variant} ${tone} ${size}`} disabled={disabled} {...rest} />;
}

export const sample: ButtonProps = { children: 'Add to basket' };
