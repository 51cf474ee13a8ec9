import { lock } from '@/db/locks';
import type { Tx } from '@/db/transact';
import { isImported, ownsDirectory } from '@/lib/company/mode';
import { paced } from '@/lib/pace';
import { loadBookings } from '@/lib/people/departure';
import { isLeaving } from '@/lib/people/save-person';
import type { Refusal } from '@/lib/refusal';
import { countOf } from '@/lib/words';
import type { ImportContext, ImportPlan, PlannedRow } from '../kind';
import { checkBetweenRows } from './check/check-between-rows';
import { type Company, checkEntry } from './check/check-entry';
import { compareWithWiw, WIW_OWNS_PEOPLE } from './check/compare-with-wiw';
import { warnAboutEntry } from './check/warn-about-entry';
import { describeEntry } from './describe-entry';
import type { Entry } from './entry';
import type { PersonRow } from './layout';
import { findOriginals } from './match/find-originals';
import { loadKnownPeople } from './match/known-people';
import { matchPerson } from './match/match-person';
import { type Lists, loadLists } from './read/lists';
import { readAllFacts, readOwnFacts } from './read/read-facts';
import { readIdentity } from './read/read-identity';
import { saveEntries } from './save-entries';

/** Each takes a lock until the import ends, and PostgreSQL has room for only a few thousand. */
const MOST_LEAVING = 1000;

const TOO_MANY_LEAVING = {
  refused: 'too_many_leaving',
  message: `One import can deactivate at most ${countOf(MOST_LEAVING, 'person', 'people')}. Split the file.`,
};

export async function planPeople(
  tx: Tx,
  context: ImportContext,
  rows: PersonRow[],
): Promise<ImportPlan | Refusal> {
  const { mode, now } = context;

  // Saving writes back what a row leaves alone, so nobody may be edited between this reading and then.
  await lock(tx, 'people');

  const company = { mode, known: await loadKnownPeople(tx), bookings: await loadBookings(tx, now) };
  const lists = await loadLists(tx, context);

  const originals = await findOriginals(rows);
  const planned = new Map<PersonRow, PlannedRow>();
  const entries: Entry[] = [];

  for await (const row of paced(rows)) {
    const entry = originals.has(row) ? undefined : readEntry(row, company, lists);

    if (entry) entries.push(entry);
    planned.set(row, entry ? describeEntry(entry, lists) : describeUnmatched(row, originals.get(row)));
  }

  await checkBetweenRows(entries);

  const saved = entries.filter(({ row }) => !row.isWrong && planned.get(row)?.outcome !== 'unchanged');

  const leaving = saved.filter(({ before, after }) => before && isLeaving(before, after));
  if (leaving.length > MOST_LEAVING) return TOO_MANY_LEAVING;

  return {
    rows: [...planned.values()],
    notes: ownsDirectory(mode) ? [] : [WIW_OWNS_PEOPLE],
    additions: {
      regions: lists.regions.listNew(saved.flatMap(({ after }) => after.region_ids)),
      positions: lists.positions.listNew(saved.flatMap(({ after }) => after.position_ids)),
    },
    save: (saving) => saveEntries(tx, mode, saved, lists, saving),
  };
}

/** Undefined if it is not known whom the row is about. */
function readEntry(row: PersonRow, company: Company, lists: Lists): Entry | undefined {
  const identity = readIdentity(row);
  const before = matchPerson(row, identity, company.known);
  if (before === undefined) return undefined;

  if (before && isImported(company.mode, before)) {
    compareWithWiw(row, identity, before, lists);

    return { row, identity, before, after: readOwnFacts(row, before, lists) };
  }

  const entry = { row, identity, before, after: readAllFacts(row, identity, before, lists) };

  checkEntry(entry, company);
  if (!row.isWrong) warnAboutEntry(entry, company.known);

  return entry;
}

function describeUnmatched(row: PersonRow, original?: PersonRow): PlannedRow {
  if (original) row.warn(`It repeats ${original.words}, and is left out.`);

  const name = `${row.text('first_name')} ${row.text('last_name')}`.trim() || row.text('name');

  return { row, outcome: 'unchanged', words: name || row.text('email') || row.text('employee_code') };
}
