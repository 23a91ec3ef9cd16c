import type { Param } from 'docspout';
import type { Values } from './Guide';
import { Text } from './Text';

interface PropsTableProps {
  props: Param[];
  values: Values;
  onChange: (name: string, value: unknown) => void;
}

export function PropsTable({ props, values, onChange }: PropsTableProps) {
  return (
    <table>
      <thead>
        <tr>
          <th>Prop</th>
          <th>Description</th>
          <th>Default</th>
          <th>Try it</th>
        </tr>
      </thead>
      <tbody>
        {props.map((prop) => (
          <tr key={prop.name}>
            <th scope="row">
              <code>{prop.name}</code>
            </th>
            <td>
              <Text markdown={prop.description} />
              <code className="type">{prop.type}</code>
            </td>
            <td>{prop.optional ? <code>{prop.default}</code> : <em>required</em>}</td>
            <td>
              <Control
                prop={prop}
                value={values[prop.name]}
                onChange={(value) => onChange(prop.name, value)}
              />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface ControlProps {
  prop: Param;
  value: unknown;
  onChange: (value: unknown) => void;
}

/** An input that fits a prop's type. A type such as a function has none. */
function Control({ prop: { name, type = '', default: fallback = '' }, value, onChange }: ControlProps) {
  // A default is source text, so a string has its quotes.
  const text = String(value ?? fallback.replaceAll("'", ''));
  const choices = type.match(/(?<=')\w+(?=')/g);

  if (choices)
    return (
      <select aria-label={name} value={text} onChange={({ target }) => onChange(target.value)}>
        {choices.map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </select>
    );
  if (type === 'boolean')
    return (
      <input
        aria-label={name}
        type="checkbox"
        checked={text === 'true'}
        onChange={({ target }) => onChange(target.checked)}
      />
    );
  if (type === 'number')
    return (
      <input
        aria-label={name}
        type="number"
        value={text}
        onChange={({ target }) => onChange(Number(target.value))}
      />
    );
  if (type === 'string' || type === 'ReactNode')
    return <input aria-label={name} value={text} onChange={({ target }) => onChange(target.value)} />;
  return null;
}
