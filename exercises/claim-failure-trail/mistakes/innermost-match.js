// When several errors share a code, findByCode picks the wrong one. Check
// which end you search from.
// @summary Searching with `findLast`, which returns the innermost match instead
// of the outermost.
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
  return causeChain(thrown).findLast(
    (link) => Error.isError(link) && link.code === code,
  );
}
