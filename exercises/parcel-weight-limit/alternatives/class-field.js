// Sets `name` as a class field and copies the facts with `Object.assign`, which
// is shorter but copies any extra properties too.
export class OverweightError extends Error {
  name = 'OverweightError';

  constructor(facts) {
    super(`${facts.parcelId}: ${facts.grams} g is over ${facts.limit} g`);
    Object.assign(this, facts);
  }
}

export function checkWeight(parcel, limit) {
  const { id: parcelId, grams } = parcel;
  if (grams <= limit) return parcel;
  throw new OverweightError({ parcelId, grams, limit });
}
