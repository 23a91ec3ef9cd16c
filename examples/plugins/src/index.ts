/**
 * The states of an order.
 *
 * ```mermaid
 * stateDiagram-v2
 *   direction LR
 *   [*] --> open
 *   open --> paid: pay
 *   paid --> shipped: ship
 *   open --> cancelled: cancel
 * ```
 */
export type State = 'open' | 'paid' | 'shipped' | 'cancelled';

/** Whether an order can still be cancelled. */
export function canCancel(state: State): boolean {
  return state === 'open';
}
