/** Which page of a timesheet's list is asked for, and the address of each. */
export interface Paging {
  asked?: number;
  linkTo(number: number): string;
}
