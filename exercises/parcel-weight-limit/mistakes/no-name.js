// Your error still calls itself "Error". A subclass does not take its name
// from the class.
// @summary Not setting `name`, so that the error still calls itself `Error`.
export class OverweightError extends Error {
  constructor({ parcelId, grams, limit }) {
    super(`Parcel ${parcelId} weighs ${grams} g; the limit is ${limit} g`);

    this.parcelId = parcelId;
    this.grams = grams;
    this.limit = limit;
  }
}

export function checkWeight(parcel, limit) {
  if (parcel.grams > limit) {
    throw new OverweightError({
      parcelId: parcel.id,
      grams: parcel.grams,
      limit,
    });
  }
  return parcel;
}
