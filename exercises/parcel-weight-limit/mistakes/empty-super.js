// The message is empty. Look at what the Error constructor is given.
// @summary Calling `super()` with no argument, which leaves the message empty.
export class OverweightError extends Error {
  constructor({ parcelId, grams, limit }) {
    super();
    this.name = 'OverweightError';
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
