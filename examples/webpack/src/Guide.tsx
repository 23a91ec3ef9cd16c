import type { DocSymbol } from 'docspout';
import { useState, type ComponentType } from 'react';
import { PropsTable } from './PropsTable';
import { Text } from './Text';

/** The values of a component's props, by name. */
export type Values = Record<string, unknown>;

/** A component with its docs. */
export interface Entry {
  symbol: DocSymbol;
  Component: ComponentType<Values>;
  /** The props that it is first shown with. */
  sample?: Values;
}

export function Guide({ entries }: { entries: Entry[] }) {
  return (
    <>
      <header>
        <h1>Roastery style guide</h1>
        <nav>
          {entries.map(({ symbol: { name } }) => (
            <a key={name} href={`#${name}`}>
              {name}
            </a>
          ))}
        </nav>
      </header>
      <main>
        {entries.map((entry) => (
          <Section key={entry.symbol.name} {...entry} />
        ))}
      </main>
    </>
  );
}

function Section({ symbol, Component, sample = {} }: Entry) {
  const [changes, setChanges] = useState<Values>({});
  const values = { ...sample, ...changes };
  return (
    <section id={symbol.name}>
      <h2>{symbol.name}</h2>
      <p>
        <Text markdown={symbol.doc?.description} />
      </p>
      <div className="card">
        <div className="preview">
          <Component {...values} />
        </div>
        <PropsTable
          props={symbol.component?.props ?? []}
          values={values}
          onChange={(name, value) => setChanges({ ...changes, [name]: value })}
        />
      </div>
    </section>
  );
}
