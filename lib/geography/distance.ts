// Distances are stored in metres, and read and typed in feet and miles.

export const METRES_IN_A_MILE = 1609.344;
const METRES_IN_A_FOOT = 0.3048;

export function toWholeMetres(feet: number): number {
  return Math.round(feet * METRES_IN_A_FOOT);
}

/** The roundest number of feet that is stored as these metres, so that 500 ft does not come back as 499. */
export function toFeet(metres: number): number {
  const exact = metres / METRES_IN_A_FOOT;
  const rounded = [10, 5].map((step) => Math.round(exact / step) * step);

  return rounded.find((feet) => toWholeMetres(feet) === metres) ?? Math.round(exact);
}
