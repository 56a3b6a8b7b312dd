/** Numbers in [0, 1) that depend only on the seed (a Weyl sequence through MurmurHash3's finaliser). */
export function seededRandom(seed: string): () => number {
  let state = 0;
  for (const character of seed) state = Math.imul(state ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** The same order for the same seed, whatever order the author wrote the items in. */
export function stableShuffle<Item>(items: Item[], seed: string, textOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, rank: seededRandom(`${seed}\n${textOf(item)}`)() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
