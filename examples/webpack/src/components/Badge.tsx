import { memo } from 'react';
import type { StyleProps } from './props';

export interface BadgeProps extends Pick<StyleProps, 'tone'> {
  /** One or two words. */
  label: string;
}

/** Shows the state of a product or an order at a glance. */
export const Badge = memo(({ label, tone = 'success' }: BadgeProps) => (
  <span className={`badge ${tone}`}>{label}</span>
));

export const sample: BadgeProps = { label: 'Freshly roasted' };
