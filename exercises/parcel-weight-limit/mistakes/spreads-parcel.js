// The thrown error has no parcelId. The parcel calls that property something
// else.
// @summary Spreading the parcel into the constructor, which supplies `id` but
// no `parcelId`.
export class OverweightError extends Error {
  constructor({ parcelId, grams, limit }) {
    super(`Parcel ${parcelId} weighs ${grams} g; the limit is ${limit} g`);
    this.name = 'OverweightError';
    this.parcelId = parcelId;
    this.grams = grams;
    this.limit = limit;
  }
}

export function checkWeight(parcel, limit) {
  if (parcel.grams > limit) {
    throw new OverweightError({ ...parcel, limit });
  }
  return parcel;
}
