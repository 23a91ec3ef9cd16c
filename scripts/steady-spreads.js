// In Node 20, `{ ...place, scope }` gives each result a hidden class of its own. That makes it ten times as slow as
// other literals, and slows all code that reads such objects. V8 takes its ordinary path when the spread is not first.
import { parseSync, Visitor } from 'oxc-parser';

/** Every literal has this prototype anyway, so naming it changes nothing else. */
const firstProperty = ' __proto__: Object.prototype,';

/** Rewrites the object literals of a module that start with a spread and go on after it. */
export function steadySpreads(code) {
  const offsets = [];
  const visitor = new Visitor({
    ObjectExpression({ start, properties }) {
      if (properties.length > 1 && properties[0].type === 'SpreadElement') offsets.push(start + 1);
    },
  });
  visitor.visit(parseSync('chunk.js', code).program);
  const cuts = [0, ...offsets];
  return cuts.map((start, at) => code.slice(start, cuts[at + 1])).join(firstProperty);
}
