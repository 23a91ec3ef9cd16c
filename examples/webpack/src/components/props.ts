/** The props that all components share. */
export interface StyleProps {
  /** The colour, by what it means. */
  tone?: 'brand' | 'success' | 'danger';
  /** How much room it takes. */
  size?: 'small' | 'medium' | 'large';
}

/** The props of what a customer can operate. */
export interface ControlProps extends StyleProps {
  /** Greys it out, and ignores clicks. */
  disabled?: boolean;
}
