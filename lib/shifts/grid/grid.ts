// The grid as the browser gets it: finished words, and nothing that needs the server.
import type { Day } from '@/lib/time/days';
import type { Status } from '../status-words';

export const GRID_VIEWS = ['doctors', 'hospitals'] as const;

export type GridView = (typeof GRID_VIEWS)[number];

/** A doctor's or a hospital's id, the row of open shifts, or that of the shifts which have no hospital. */
export type RowKey = number | 'open' | 'nowhere';

/** Names a cell. */
export interface Spot {
  row: RowKey;
  day: Day;
}

export interface Grid {
  view: GridView;
  days: GridDay[];
  /** The open shifts first. */
  rows: GridRow[];
}

export interface GridDay {
  day: Day;
  /** "Tue, Mar 9" */
  label: string;
  isToday: boolean;
  /** Places with no doctor, those of drafts included. */
  unfilled: number;
}

export interface GridRow {
  key: RowKey;
  name: string;
  /** Tells namesakes apart. */
  detail?: string;
  /** Why it would have no row, but for its shifts: "Inactive". */
  standing?: string;
  /** A doctor's hours in the week. */
  hours?: string;
  /** One for each day. */
  cells: GridCell[];
}

export interface GridCell {
  shifts: GridShift[];
  /** How many more it has than were loaded. */
  omitted?: number;
  absences?: Absence[];
}

export interface Absence {
  /** Approved time off bars a booking. The other kinds only warn. */
  isFirm: boolean;
  words: string;
}

export interface GridShift {
  id: number;
  stamp: string;
  status: Status;
  /** "8 am to 6 pm", with the zone if it is not the company's. */
  hours: string;
  length: string;
  hospital: string;
  doctor: string | null;
  position: string | null;
  region: string | null;
  places: number;
  isByRequest: boolean;
  /** A draft that a hospital has asked for. */
  isHospitalRequest: boolean;
  isWorked: boolean;
  /** Published, and not over. */
  isCoverable: boolean;
  push?: 'waiting' | 'parked';
}

/** What stands against a drop on one cell. */
export interface Verdict {
  severity: 'bar' | 'warning';
  sentence: string;
}

/** By `spotKey`. A cell that nothing stands against has none. */
export type Verdicts = Record<string, Verdict>;

export function spotKey({ row, day }: Spot): string {
  return `${row} ${day}`;
}
