// You follow the cause property of things that are not errors. On a claim
// record, it could mean anything.
// @summary Following `cause` on values that are not errors, where it could mean
// anything.
export function causeChain(thrown) {
  const chain = new Set();
  let link = thrown;
  while (link !== undefined && !chain.has(link)) {
    chain.add(link);
    link = link?.cause;
  }
  return [...chain];
}

export function findByCode(thrown, code) {
  return causeChain(thrown).find(
    (link) => Error.isError(link) && link.code === code,
  );
}
