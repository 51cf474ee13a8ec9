export type NoDateForm = 'null' | 'empty' | 'zeros' | 'year-minus-one';

/** What WIW's documentation leaves open. Locum must be right whichever way each one falls. */
export interface Quirks {
  /** Which row keeps the old id when one of several places is assigned. */
  splitKeepsId: 'open' | 'assigned';
  /** Assigning the only place deletes the open row and makes another. */
  lastPlaceGetsNewId: boolean;
  /** The answer to an assignment starts with the row of places still open. */
  assignAnswersWithRemainder: boolean;
  /** Assigning a shift that someone holds. `ignore` answers 200 with the shift unchanged. */
  assignWhenTaken: 'refuse' | 'steal' | 'ignore';
  /** Assigning checks position, tags, clashes, time off and hiding, as taking in WIW's app does. */
  assignChecksEligibility: boolean;
  /** Assigning through the API sets `notified_at`. */
  assignNotifies: boolean;
  /** A row made by assigning a place inherits the open row's `notified_at`. */
  splitCopiesNotice: boolean;
  /** A row that changes hands loses its `notified_at`. */
  handoverClearsNotice: boolean;
  /** A released shift is folded into an identical open one, and its id goes. */
  releaseMergesPlaces: boolean;
  /** Publishing through the API sets `notified_at`. */
  publishNotifies: boolean;
  /** Publish and unpublish answer with the shifts, or with a bare `success`. */
  publishAnswer: 'shifts' | 'success';
  /** Creating or updating through the API refuses to double-book someone. */
  writesCheckClashes: boolean;
  /** An update that does not mention breaks removes them. */
  updateDropsBreaks: boolean;
  /** An update that does not mention the colour, the offer, bidding, sharing or the series resets it. */
  updateResetsOptions: boolean;
  /** The negative id that stands for a bare `break_time` may be sent back. */
  takesNegativeBreakIds: boolean;
  /** The account may ask who is eligible for a shift. */
  allowsEligibleList: boolean;

  /** The key of the entry in the answer to an update. */
  timeUpdateKey: 'time' | 'shift';
  /** An entry fetched by id comes alone, or in an array of one. */
  timeByIdKey: 'time' | 'times';
  /** An entry can be written with no end, which clocks its user in. */
  createsOpenTimes: boolean;
  /** A supervisor can punch for someone else. */
  punchesForOthers: boolean;
  /** A punch through the API is refused outside the site's radius, or with no coordinates. */
  geofenceRefusesPunch: boolean;
  /** An entry cannot overlap another of the same user. */
  refusesOverlappingTimes: boolean;
  /** A clock-out still ends an entry so old that a new clock-in would be allowed. */
  clocksOutLapsedTimes: boolean;
  /** "Already clocked in", "not clocked in" and "overlaps" come with the general code 2002. */
  clockRefusalsHaveCodes: boolean;
  /** The API refuses to write a time or a break that starts in a closed payroll. */
  closedPeriodRefusesTimes: boolean;
  /** The account rounds times to the nearest multiple of this, and gives the rounded forms beside the true ones. */
  roundsToMinutes: number | null;

  /** The account may use `/v3/shift-breaks`. */
  allowsBreaks: boolean;
  /** A break's instants end in `+00:00:00`, which is not ISO 8601. */
  breakOffsetHasSeconds: boolean;
  /** The most breaks in one answer. The rest are dropped without a word. */
  breakRowCap: number | null;

  /** Time off that a manager creates through the API waits for a decision. */
  timeOffStartsPending: boolean;
  /** Time off that has been decided can be given any other status, and not only cancelled. */
  changesDecidedTimeOff: boolean;
  /** New time off cannot overlap the same user's pending or approved time off. */
  refusesOverlappingTimeOff: boolean;

  /** A record that only touches the edge of a window is in it. */
  inclusiveEdges: boolean;
  /** What a list of shifts over more than 90 days gives. */
  wideRange: 'cut' | 'empty';
  /** The most shifts in one answer. The rest are dropped without a word. */
  rowCap: number | null;
  /** Which deleted shifts `deleted_ids` names. */
  deletedIds: 'scheduled-in-window' | 'deleted-in-window';
  /** The elements of `deleted_ids` are strings. */
  deletedIdsAsStrings: boolean;
  /** The status for a shift that does not exist, except on delete. The code is 4005 either way. */
  missingShiftStatus: 404 | 400;

  /** How an absent date is written. `rotate` picks a form by the record's id. */
  noDate: NoDateForm | 'rotate';
  /** Every flag is 0 or 1, not only those that always are. */
  numericFlags: boolean;
  /** Related users, locations, positions and sites come with a list. */
  sideLoads: boolean;
  /** `include_objects` has an effect. Only the vendor's reference of 2019 describes it for every list. */
  honoursIncludeObjects: boolean;
  /** `include_objects` knows punches by name. */
  namesPunches: boolean;
  /** Whose time zone dates are read and written in. */
  zone: 'account' | 'caller';
  /** `W-Date-Format: iso` has an effect. */
  honoursIsoHeader: boolean;

  /** A token still works after it has been refreshed. */
  oldTokenSurvivesRefresh: boolean;
  /** An expired token can still be refreshed. */
  refreshesExpiredToken: boolean;
  /** Login puts the token at `data.token` instead of at the top. */
  tokenUnderData: boolean;
  /** The status for a wrong address or password. */
  wrongPasswordStatus: 401 | 404;
  /** Login asks for a second factor. */
  mfa: boolean;
  /** A rolling limit, beyond which requests get the throttling 403. */
  requestsPerMinute: number | null;

  /** Deleted locations, which have no flag to ask for them, are listed. */
  listsDeletedLocations: boolean;
  /** A deleted user, location, position, site or time-off type can be fetched by id. */
  findsDeletedById: boolean;
  /** Lists with no documented paging obey `page` and `limit` when sent. */
  pagesEveryList: boolean;
  /** The form of a time entry's `end_time` while clocked in. */
  openTimeEnd: NoDateForm | 'absent';
  /** A list of times is cut to 90 days, as a list of shifts is. */
  cutsTimesRange: boolean;
  /** `updated_at` narrows a list of times. */
  filtersTimesByUpdate: boolean;
  /** The number of the first page of time off. */
  timeOffFirstPage: 0 | 1;
  /** What `total` counts in a page of time off. */
  timeOffTotal: 'rows' | 'pages';
  /** What time off is listed when no range is given. */
  timeOffWithoutRange: 'all' | 'upcoming';
}
