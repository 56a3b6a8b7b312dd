// Your loop stops at any falsy cause. Only undefined means that there is no
// cause.
// @summary Stopping at any falsy cause, which leaves out `null` and `0`.
export function causeChain(thrown) {
  const chain = new Set();
  let link = thrown;
  while (link && !chain.has(link)) {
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
