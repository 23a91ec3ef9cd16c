// Searches by reading every entry. That needs no index to be built or sent, and finds words in any script, also in
// those that have no spaces.
document.currentScript.data = function createSearch(pages) {
  const mostResults = 50;
  const mostWords = 8;
  const snippetLength = 110;
  const fold = (text) => text.normalize().toLowerCase();
  const partsOf = (name) =>
    name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|\p{N}+|[\p{Lo}\p{Lm}]+/gu)?.map(fold) ?? [];

  /** What is known of a name. Many entries share one. */
  const names = new Map();
  const entries = pages.flatMap(([page, url, rows]) =>
    rows.map(([name, owner, anchor, kind, text, deprecated]) => {
      if (!names.has(name)) {
        const parts = partsOf(name);
        names.set(name, {
          folded: fold(name),
          parts,
          initials: parts.map((part) => part[0]).join(''),
        });
      }
      const rank =
        (owner ? 0 : 3) +
        (text ? 1 : 0) -
        (deprecated ? 2 : 0) -
        (kind === 'file' || kind === 'reexport' ? 4 : 0);
      const folded = { owner: fold(owner), text: fold(text) };
      return {
        name,
        owner,
        anchor,
        kind,
        text,
        deprecated,
        page,
        url,
        known: names.get(name),
        folded,
        rank: rank - name.length / 100,
      };
    }),
  );
  const vocabulary = [...new Set([...names.values()].flatMap(({ folded, parts }) => [folded, ...parts]))];

  /** Whether at most `edits` wrong, missing, extra or swapped letters lie between two words, from these offsets on. */
  function isNear(a, b, edits, i = 0, j = 0) {
    if (Math.abs(a.length - i - (b.length - j)) > edits) return false;
    while (i < a.length && a.charCodeAt(i) === b.charCodeAt(j)) (i++, j++);
    if (i >= a.length || j >= b.length) return true;
    if (edits === 0) return false;
    const isSwap = a[i] === b[j + 1] && a[i + 1] === b[j];
    return (
      isNear(a, b, edits - 1, i + 1, j + 1) ||
      isNear(a, b, edits - 1, i + 1, j) ||
      isNear(a, b, edits - 1, i, j + 1) ||
      (isSwap && isNear(a, b, edits - 1, i + 2, j + 2))
    );
  }

  /** The names and parts of names that a word may be a slip for. */
  function slipsOf(word) {
    const edits = word.length < 4 ? 0 : word.length < 8 ? 1 : 2;
    return edits ? vocabulary.filter((other) => isNear(word, other, edits)) : [];
  }

  function scoreName({ folded, parts, initials }, word, slips) {
    const at = folded.indexOf(word);
    if (at === 0) return folded.length === word.length ? 100 : 70;
    if (at > 0 && parts.includes(word)) return 60;
    if (at > 0) return parts.some((part) => word.startsWith(part) || part.startsWith(word)) ? 50 : 30;
    if (word.length > 1 && initials === word) return 40;
    if (!slips) return 0;
    return slips.has(folded) ? 28 : parts.some((part) => slips.has(part)) ? 20 : 0;
  }

  /** Whether text has a word that starts so. In scripts without spaces, any place is a start. */
  function mentions(text, word) {
    if (word.charCodeAt(0) > 0x2ff) return text.includes(word);
    for (let at = text.indexOf(word); at !== -1; at = text.indexOf(word, at + 1)) {
      const before = text.charCodeAt(at - 1);
      if (!(before >= 97 && before <= 122)) return true;
    }
    return false;
  }

  /** The entries that match every word, each with its score. `slips` has a set for each word that may be a typo. */
  function match(query, words, slips = new Map()) {
    const [whole, joined] = [fold(query), words.join('')];
    // The longest word rules out most.
    const ordered = words.toSorted((a, b) => b.length - a.length);
    const slipSets = ordered.map((word) => slips.get(word));
    const found = [];
    for (const entry of entries) {
      const { known, folded } = entry;
      let score = 0;
      for (let at = 0; at < ordered.length && score >= 0; at++) {
        const word = ordered[at];
        const own = scoreName(known, word, slipSets[at]);
        if (own >= 40) score += own;
        else if (words.length > 1 && folded.owner.includes(word)) score += folded.owner === word ? 90 : 35;
        else if (own > 0) score += own;
        else if (mentions(folded.text, word)) score += 10;
        else score = -1;
      }
      if (score < 0) continue;
      if (known.folded === whole) score += entry.name === query ? 3000 : 2000;
      else if (known.folded === joined) score += 1000;
      else if (words.length > 1 && known.folded.includes(joined)) score += 40;
      else if (words.length > 1 && folded.text.includes(whole)) score += 10 * words.length;
      found.push({ entry, score: score + entry.rank });
    }
    return found;
  }

  /** The best few, without sorting thousands. */
  function best(found) {
    const top = [];
    for (const each of found) {
      if (top.length === mostResults && each.score <= top.at(-1).score) continue;
      top.splice(top.findLastIndex(({ score }) => score >= each.score) + 1, 0, each);
      top.length = Math.min(top.length, mostResults);
    }
    return top;
  }

  /** The part of some text around its first match. */
  function snippet(text, pattern) {
    const at = text.search(pattern);
    const start = at > snippetLength / 3 ? Math.min(at, text.indexOf(' ', at - 30) + 1 || at - 15) : 0;
    return (start > 0 ? '…' : '') + text.slice(start, start + snippetLength);
  }

  /** In a result, `name` and `text` are pieces, of which every second one is a match. */
  return function search(input) {
    const query = input.trim();
    const pieces = fold(query)
      .split(/[\s.:#()、。，]+/)
      .filter(Boolean)
      .slice(0, mostWords);
    let words = pieces.length > 0 || !query ? pieces : [fold(query)];
    if (words.length === 0) return { results: [], count: 0 };
    let found = match(query, words);
    if (found.length < 5) {
      const slips = words.map((word) => [word, new Set(slipsOf(word))]).filter(([, { size }]) => size > 0);
      if (slips.length > 0) found = match(query, words, new Map(slips));
    }
    // `getWoPo` is the start of each part of `getWorldPosition`.
    const parts = partsOf(query).slice(0, mostWords);
    if (found.length === 0 && parts.length > words.length) found = match(query, (words = parts));

    const pattern = new RegExp(
      `(${words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|')})`,
      'i',
    );
    const results = best(found).map(
      ({ entry: { name, owner, kind, page, url, anchor, text, deprecated } }) => ({
        owner,
        kind,
        page,
        deprecated,
        url: anchor ? `${url}#${anchor}` : url,
        name: name.split(pattern),
        text: pattern.test(name) ? [text.slice(0, snippetLength)] : snippet(text, pattern).split(pattern),
      }),
    );
    return { results, count: found.length };
  };
};
