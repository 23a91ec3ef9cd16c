/**
 * Tells the HTML that an author meant from text that only looks like it, such as `Box<Fruit>` or "a <button>".
 * A tag counts when it is harmless and well paired, which is also what MDX demands.
 * @module
 */

/** What to write in place of some markup. */
export interface Markup {
  text: string;
  end: number;
  /** 1 where a block of HTML starts, and -1 where it ends. */
  blockDepth: number;
}

const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));
const voidTags = names('br hr img');
const inlineTags = names(
  'a abbr b cite code del em i ins kbd mark q s samp small span strong sub sup tt u var',
);
const blockTags = names(
  'blockquote caption dd details div dl dt li ol p pre summary table tbody td tfoot th thead tr ul',
);
const keptAttributes = names('href src alt title width height align colspan rowspan open');
const droppedAttributes = names('class style target rel');

const markup =
  /<(?:(\/?)([a-z]+)((?:\s[^<>]{0,1000})?)(?:\/?)>|(https?:\/\/[^\s<>]{1,1000}|[\w.+-]{1,64}@[\w.-]{1,255})>)|\n[ \t]*(?=\n|[-+*#>|]|\d+[.)] )/g;

/** The second group is a mark of emphasis or of a link that finds no partner before the next tag. */
const strayMark =
  /\\.|:\/\/[^\s<>]*|\s[*_~](?=\s)|[\p{L}\p{N}]_+(?=[\p{L}\p{N}])|(\*{1,3}|_{1,3}|~~?)[^\s*_~<][^*~<]{0,200}?(?<![\s\\])\1|\[[^[\]<]*\]|([*_~[\]])/gu;

/** The markup of some prose, by the offset where it starts. Code spans must be masked. */
export function findHtml(prose: string): Map<number, Markup> {
  const found = new Map<number, Markup>();
  if (!prose.includes('>')) return found;
  const open: { name: string; index: number; end: number; text: string; block: number }[] = [];
  const elements: { start: number; end: number }[] = [];
  let block = 0;

  for (const match of prose.matchAll(markup)) {
    const { 0: all, 1: slash, 2: name = '', 3: written = '', 4: address, index } = match;
    const end = index + all.length;
    const attributes = readAttributes(written);
    if (all.startsWith('\n')) block++;
    else if (prose[index - 1] === '\\' || attributes === undefined) continue;
    else if (address) {
      const url = address.replace(
        /[(){}[\]]/g,
        (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`,
      );
      found.set(index, {
        text: `[${url}](${url.includes('://') ? '' : 'mailto:'}${url})`,
        end,
        blockDepth: 0,
      });
    } else if (voidTags.has(name)) {
      if (!slash && (name !== 'img' || attributes))
        found.set(index, { text: `<${name}${attributes} />`, end, blockDepth: 0 });
    } else if (!inlineTags.has(name) && !blockTags.has(name)) continue;
    else if (!slash) open.push({ name, index, end, block, text: `<${name}${attributes}>` });
    else {
      // Looking only a few tags back keeps this linear.
      const at = open.slice(-8).findLastIndex((tag) => tag.name === name);
      const [opener] = at === -1 ? [] : open.splice(Math.max(0, open.length - 8) + at);
      if (!opener) continue;
      const standsAlone = isWholeLine(prose, opener.index, opener.end) && isWholeLine(prose, index, end);
      const isBlock = blockTags.has(name);
      if (opener.block !== block && !(isBlock && standsAlone)) continue;
      const depth =
        opener.block === block && (isBlock || endsLine(prose, opener.end) || isWholeLine(prose, index, end))
          ? 1
          : 0;
      // A span is nothing without its class or style.
      const [before, after] = name === 'span' ? ['', ''] : [opener.text, `</${name}>`];
      found.set(opener.index, { text: before, end: opener.end, blockDepth: depth });
      found.set(index, { text: after, end, blockDepth: -depth });
      if (opener.block !== block) continue;
      while ((elements.at(-1)?.start ?? -1) > opener.index) elements.pop();
      elements.push({ start: opener.end, end: index });
    }
  }
  // In `<b>*</b> and <b>*</b>` the stars would pair across the tags, which MDX refuses.
  for (const { start, end } of elements) {
    for (const { 2: mark, index } of prose.slice(start, end).matchAll(strayMark)) {
      const at = start + index;
      if (mark) found.set(at, { text: `&#${mark.charCodeAt(0)};`, end: at + 1, blockDepth: 0 });
    }
  }
  return found;
}

function isWholeLine(prose: string, start: number, end: number): boolean {
  return /(?:^|\n) *$/.test(prose.slice(Math.max(0, start - 40), start)) && endsLine(prose, end);
}

function endsLine(prose: string, end: number): boolean {
  return /^ *(?:\n|$)/.test(prose.slice(end, end + 40));
}

/** Attributes as JSX wants them, or nothing when one of them is not harmless. */
function readAttributes(written: string): string | undefined {
  let kept = '';
  let harmless = true;
  const rest = written.replace(
    /([a-z]+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?/g,
    (_, name: string, ...values: unknown[]) => {
      const value = values.slice(0, 3).find((each) => each !== undefined) as string | undefined;
      const isUrl = name === 'href' || name === 'src';
      if (keptAttributes.has(name) && !(isUrl && /^(?!https?:|mailto:)[^/?#]*[:&]/i.test(value ?? ''))) {
        kept += ` ${name}="${(value ?? '').replaceAll('"', '&quot;').replace(/\s+/g, ' ')}"`;
      } else if (!droppedAttributes.has(name)) harmless = false;
      return '';
    },
  );
  return harmless && /^[\s/]*$/.test(rest) ? kept : undefined;
}
