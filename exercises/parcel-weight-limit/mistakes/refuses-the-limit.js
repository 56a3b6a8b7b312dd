// A parcel that weighs exactly the limit is being refused. Check the
// comparison.
// @summary Using `>=`, which refuses a parcel that weighs exactly the limit.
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
  if (parcel.grams >= limit) {
    throw new OverweightError({
      parcelId: parcel.id,
      grams: parcel.grams,
      limit,
    });
  }
  return parcel;
}
