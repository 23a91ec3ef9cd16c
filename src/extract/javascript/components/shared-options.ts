/**
 * Reads the objects that components in other files take their props or events from: `buttonProps` for
 * `defineProps(buttonProps)`, a Vue mixin, or shared `propTypes`.
 * @module
 */
import type { Node } from 'oxc-parser';
import type { Tables } from '../../component-rows.js';
import { propertiesOf, type ScriptFile } from './file.js';
import { rowsOfPropTypes } from './prop-types.js';
import { readVueOptions, rowsOfEmitOptions, rowsOfPropOptions, withoutBuilder } from './vue-options.js';

/** A prop's constructor, alone, in a list or as the option `type`. */
export const propConstructor = /: ?\[?(?:String|Number|Boolean|Array|Object|Function)\b(?![.(])/;

/** The tables of such an object. Any other value gives nothing. */
export function readSharedOptions(file: ScriptFile, name: string, written: Node): Tables | undefined {
  const value = withoutBuilder(file, written);
  if (/emits$/i.test(name)) return { events: rowsOfEmitOptions(file, value) };
  if (value.type !== 'ObjectExpression') return undefined;
  const code = file.script.source.text.slice(value.start, value.end);
  if (/: ?PropTypes\./.test(code)) return { props: rowsOfPropTypes(file, value) };
  if (!propConstructor.test(code)) return undefined;
  if (/props$/i.test(name)) return { props: rowsOfPropOptions(file, value) };
  return propertiesOf(file, value).has('props') ? readVueOptions(file, value) : undefined;
}
