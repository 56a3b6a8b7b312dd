// Recurses with the chain so far as its loop check, which is compact for short
// chains but copies the array at every step.
export function causeChain(thrown, above = []) {
  if (thrown === undefined || above.includes(thrown)) return above;
  const chain = [...above, thrown];
  return thrown instanceof Error ? causeChain(thrown.cause, chain) : chain;
}

export function findByCode(thrown, code) {
  for (const link of causeChain(thrown)) {
    if (link instanceof Error && link.code === code) return link;
  }
  return undefined;
}
