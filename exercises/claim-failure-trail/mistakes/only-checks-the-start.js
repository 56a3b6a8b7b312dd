// A looping chain is followed for ever. A loop can lead back to any earlier
// error, not only the first.
// @summary Detecting only a loop back to the first error, so other loops never
// end.
export function causeChain(thrown) {
  const chain = new Set();
  let link = thrown;
  while (link !== undefined && !(chain.size > 0 && link === thrown)) {
    chain.add(link);
    link = Error.isError(link) ? link.cause : undefined;
  }
  return [...chain];
}

export function findByCode(thrown, code) {
  return causeChain(thrown).find(
    (link) => Error.isError(link) && link.code === code,
  );
}
