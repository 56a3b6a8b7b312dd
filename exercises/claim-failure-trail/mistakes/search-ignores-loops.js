// `findByCode` walks the chain by itself, and goes round for ever when it
// loops. `causeChain` has already solved that.
// @summary Walking the chain again in `findByCode`, without any check for
// loops.
export function causeChain(thrown) {
  const chain = new Set();
  let link = thrown;
  while (link !== undefined && !chain.has(link)) {
    chain.add(link);
    link = Error.isError(link) ? link.cause : undefined;
  }
  return [...chain];
}

export function findByCode(thrown, code) {
  for (let link = thrown; Error.isError(link); link = link.cause) {
    if (link.code === code) return link;
  }
  return undefined;
}
