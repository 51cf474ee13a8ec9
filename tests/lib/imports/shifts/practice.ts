import { stringify } from 'csv-stringify/sync';
import type { Db } from '@/db/client';
import { fingerprintOf } from '@/lib/fingerprint';
import type { Importer } from '@/lib/imports/importer';
import { undoImport } from '@/lib/imports/undo-import';
import { readDeskFilters } from '@/lib/shifts/desk/filters';
import { shiftReport } from '@/lib/shifts/desk/report';
import { readCsv } from '@/tests/support/csv';
import { aDatabase } from '@/tests/support/fixtures';
import { importingAs } from '@/tests/support/imports';
import { accepted, actingAs, insertAdmin } from '@/tests/support/office';
import { insertDoctor, insertHospital, insertNamed } from '@/tests/support/records';

export const NOW = new Date('2027-03-01T15:00Z');

export const HEADINGS = 'Hospital,Position,Date,Start,End,Break minutes,Doctor,Places,Notes';

/** A company with no When I Work, on the first of March 2027: two hospitals in two zones, and two doctors. */
export async function aPractice() {
  const { db } = await aDatabase();

  await db.updateTable('rollouts').set({ stage: 'everyone' }).execute();

  const region_id = await insertNamed(db, 'regions', 'West');
  const position_id = await insertNamed(db, 'positions', 'Emergency');
  const standing = { region_ids: [region_id], position_ids: [position_id] };
  const admin = await insertAdmin(db);

  return {
    db,
    admin,
    region_id,
    position_id,
    ...importingAs(db, admin, 'standalone', NOW),
    act: actingAs(db, admin, 'standalone', NOW),
    pinon: await insertHospital(db, { name: 'Piñon Creek', time_zone: 'America/Denver', region_id }),
    marys: await insertHospital(db, { name: "St. Mary's", time_zone: 'America/New_York', region_id }),
    ann: await insertDoctor(db, { name: 'Ann Reyes', email: 'ann@example.com', ...standing }),
    ben: await insertDoctor(db, { name: 'Ben Okafor', email: 'ben@example.com', ...standing }),
  };
}

export function listLive(db: Db) {
  return db.selectFrom('shifts').selectAll().where('status', '<>', 'cancelled').orderBy('id').execute();
}

/** The shift report as it is downloaded, and a way to save it again with some cells edited. */
export async function downloadReport(db: Db) {
  const { text, rows } = await readCsv(
    shiftReport(db, readDeskFilters(new URLSearchParams({ from: '2020-01-01' }))),
  );

  const edit = (cells: Record<number, Record<string, string>>) =>
    stringify(
      rows.map((row) => ({ ...row, ...cells[Number(row.Shift)] })),
      { header: true },
    );

  return { text, rows, edit };
}

/** Asks, and says yes. */
export async function undo(importer: () => Importer, id = 0) {
  const question = accepted(await undoImport(importer(), id));

  return { question, result: await undoImport(importer(), id, fingerprintOf(question)) };
}
