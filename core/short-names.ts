// Long names made to fit by leaving out whole words, so that what tells them apart stays.

const wordsOf = (name: string) => name.split(/[\s_]+/).filter(Boolean);

const joined = (words: (string | undefined)[]) =>
  words
    .map((word) => word ?? '…')
    .join(' ')
    .replace(/ ?…( …)* ?/g, '…');

/** The words that most of `names` share go first, and those with digits last. */
export function shortenerOf(names: readonly string[]): (name: string, most: number) => string {
  const counts = new Map<string, number>();
  for (const name of names) for (const word of new Set(wordsOf(name))) counts.set(word, (counts.get(word) ?? 0) + 1);
  const weightOf = (word: string) => (/\d/.test(word) ? 0 : (counts.get(word) ?? 0));

  return (name, most) => {
    if (name.length <= most) return name;
    const words = wordsOf(name);
    const order = [...words.keys()].sort((a, b) => weightOf(words[b]) - weightOf(words[a]) || a - b);
    const kept: (string | undefined)[] = [...words];
    for (const k of order.slice(0, -1)) if (joined(kept).length > most) kept[k] = undefined;
    const letters = [...joined(kept)];
    if (letters.join('').length <= most) return letters.join('');
    while (letters.join('').length >= most) letters.shift();
    return `…${letters.join('')}`;
  };
}

/** Names that would look alike stay whole. */
export function shortNames(names: readonly string[], most: number): string[] {
  const shortener = shortenerOf(names);
  const short = names.map((name) => shortener(name, most));
  return short.map((each, k) => (short.indexOf(each) === short.lastIndexOf(each) ? each : names[k]));
}
