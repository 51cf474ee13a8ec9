import { describe, expect, test } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import { CONTRARY_QUIRKS, DEFAULT_QUIRKS } from '@/demo/wiw/quirks';
import { aCompany } from '@/tests/support/fixtures';

describe.each([
  ['as documented', DEFAULT_QUIRKS],
  ['with every unknown the other way', CONTRARY_QUIRKS],
])('When I Work %s', (_, quirks) => {
  test.each([1, 3])('of ten doctors who rush %i places, that many get one', async (places) => {
    const { account, scan, take, watchAudits } = await aCompany({ quirks });
    const doctors = Array.from({ length: 10 }, () => addUser(account));
    const shift = addShift(account, { instances: places });
    await scan();

    const audits = await watchAudits();
    const results = await Promise.all(doctors.map((doctor) => take(doctor, shift)));

    const winners = doctors.filter((_, index) => results[index]?.outcome === 'taken');
    expect(winners).toHaveLength(places);
    expect(results.filter((result) => result.outcome !== 'taken')).toMatchObject(
      Array(10 - places).fill({ code: 'already_taken' }),
    );
    expect(account.shifts.map((row) => row.user_id).sort()).toEqual(
      winners.map((doctor) => doctor.id).sort(),
    );

    const assignments = (await audits()).filter(
      (row) => row.table_name === 'shifts' && (row.new_values as { doctor_id?: number }).doctor_id,
    );
    expect(assignments.map((row) => row.actor_name).sort()).toEqual(
      winners.map((doctor) => `${doctor.first_name} ${doctor.last_name}`).sort(),
    );

    const later = await watchAudits();
    await scan();
    expect(await later()).toEqual([]);
  });
});
