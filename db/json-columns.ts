// The shapes of the JSON columns, for the generated types. JSON has no dates, so instants are ISO text.

/** A break that was really taken. One that was typed on a timesheet has only its minutes. */
export interface Break {
  start: string | null;
  /** Null while it lasts, and for ever if nobody ends it. */
  end: string | null;
  minutes: number | null;
  isPaid: boolean;
  /** Set once When I Work has shown it. */
  wiwId?: number;
}

/** The particular times that were approved. */
export interface Approval {
  approved_at: string;
  doctor_id: number;
  starts_at: string;
  ends_at: string | null;
  break_minutes: number;
}

/** What When I Work still has of an entry whose changes it would not take, so that its own can be told from that. */
export interface KeptHere {
  starts_at: string;
  ends_at: string | null;
  /** Those that Locum has since removed or replaced. */
  dropped_breaks: Break[];
}

/** One doctor's bid, as When I Work lists it. */
export interface WiwBid {
  user_id: number;
  is_withdrawn: boolean;
}

/** One of those whom a swap or a drop in When I Work is put to. For a swap, with the shift wanted from them. */
export interface WiwRecipient {
  user_id: number;
  shift_id: number;
  status: number;
}
