// A comment about freeInComment does not count, and nor does a variable.
export function weigh(parcel) {
  const freeAsVariable = 2;
  return parcel.grossWeight + freeAsVariable; // kept grossWeight: dependency
}
