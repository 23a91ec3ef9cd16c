import type { FileDocs } from 'docspout';
import type { ComponentType } from 'react';
import { createRoot } from 'react-dom/client';
import { Guide, type Entry, type Values } from './Guide';

const root = createRoot(document.querySelector('#guide')!);

function render() {
  // The same folder twice: as code, and as what docspout read from that code.
  const code = require.context('./components', false, /\.tsx$/);
  const docs = require.context('./components?docs=api', false, /\.tsx$/);

  const entries = code.keys().flatMap((path): Entry[] => {
    const exports = code(path) as Record<string, unknown>;
    const { symbols } = (docs(path) as { default: FileDocs }).default;
    return symbols
      .filter(({ exported, component }) => exported && component)
      .map((symbol) => ({
        symbol,
        Component: (exports[symbol.name] ?? exports.default) as ComponentType<Values>,
        sample: exports.sample as Values | undefined,
      }));
  });
  root.render(<Guide entries={entries} />);
  return [code.id, docs.id].map(String);
}

const contextIds = render();
import.meta.webpackHot?.accept(contextIds, render);
