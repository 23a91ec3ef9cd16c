import { StarRating } from './star-rating.js';
import docs from './star-rating.js?docs';
import reference from './star-rating.js?docs=html';

const rating = new StarRating(document.querySelector('#preview'));
const controls = document.querySelector('#controls');

// The page as HTML is ready to show: docspout has sanitized it.
document.querySelector('#reference').innerHTML = reference;

// The model is data: each documented property becomes a control, with its comment as the hint.
for (const { kind, name, doc } of docs.symbols[0].members)
  if (kind === 'property' && doc) controls.append(controlFor(name, doc.description));
rating.onChange((value) => (controls.elements.value.value = value));

function controlFor(name, hint) {
  const [type, field] = {
    boolean: ['checkbox', 'checked'],
    number: ['number', 'valueAsNumber'],
    string: ['text', 'value'],
  }[typeof rating[name]];
  const control = document.querySelector('#control').content.cloneNode(true);
  control.querySelector('code').textContent = name;
  control.querySelector('small').textContent = hint;
  const input = Object.assign(control.querySelector('input'), { name, type, [field]: rating[name] });
  input.addEventListener('input', () => {
    rating[name] = input[field];
    rating.draw();
  });
  return control;
}
