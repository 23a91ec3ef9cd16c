import { readComment } from './read.js';
import { renderComment } from './render.js';
import { samples } from './samples.js';

const { open, close, source, places } = document.forms.input.elements;
const find = (selector) => document.querySelector(selector);

/** An element. Strings among its children stay text. */
function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

const tokensOf = (parts) =>
  Object.entries(parts).flatMap(([name, text]) =>
    text ? element('code', { className: `token ${name}`, title: name }, text) : [],
  );

function rowOf({ number, indent, marker, text, end, tags }) {
  const fields = tags.flatMap(({ tag, type, name, default: value }) =>
    tokensOf({ tag, type, name, default: value }),
  );
  return element(
    'tr',
    {},
    element('th', { scope: 'row' }, number),
    element('td', {}, ...tokensOf({ indent, marker, text, end }), element('div', {}, ...fields)),
  );
}

function update() {
  const markers = { open: open.value.trim(), close: close.value.trim() || undefined };
  const { lines, comment, problems, report } = readComment(source.value, markers);
  const replacer = (key, value) => (key === 'loc' && !places.checked ? undefined : value);
  find('#json').textContent = JSON.stringify(comment, replacer, 2);
  find('#tokens tbody').replaceChildren(...lines.map(rowOf));
  find('#rendered').innerHTML = renderComment(comment, report);
  find('#problems').replaceChildren(...problems.map((problem) => element('p', {}, problem)));
}

function load({ markers, text }) {
  open.value = markers.open;
  close.value = markers.close ?? '';
  source.value = text;
  update();
}

for (const [name, sample] of Object.entries(samples))
  find('#samples').append(element('button', { type: 'button', onclick: () => load(sample) }, name));
document.addEventListener('input', update);
load(samples.JSDoc);
