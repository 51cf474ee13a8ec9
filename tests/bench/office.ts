import type { BenchCompany } from './company';
import { duration, ensure, median, repeat, report } from './measure';
import { listOfficeAddresses } from './office-addresses';
import { ADMIN_EMAIL } from './set-up-company';

const [WARM_UPS, ROUNDS] = [4, 11];

/** Each time is from the request to the last byte, uncompressed. The ratio is to the smallest company. */
export async function benchOffice(companies: BenchCompany[]) {
  const offices = await repeat(companies.length, (index) => openOffice(companies[index]!));
  const names = Object.keys(offices[0]!.addresses);

  // The companies take turns at each address, so that a slow spell of the machine falls on them alike.
  const rounds = await repeat(WARM_UPS + ROUNDS, () =>
    repeat(names.length, (row) => repeat(offices.length, (index) => offices[index]!.load(names[row]!))),
  );

  for (const [row, name] of names.entries()) {
    const loadsAt = (index: number) => rounds.slice(WARM_UPS).map((round) => round[row]![index]!);
    const times = companies.map((_, index) => median(loadsAt(index).map(({ time }) => time)));

    for (const [index, company] of companies.entries()) {
      const ratio = index > 0 ? `: ${(times[index]! / times[0]!).toFixed(2)}×` : '';
      const bytes = Math.max(...loadsAt(index).map((load) => load.bytes));

      report(company, `Office, ${name}`, `${duration(times[index]!)}${ratio}, ${Math.ceil(bytes / 1000)} kB`);
    }
  }
}

async function openOffice(company: BenchCompany) {
  const { url } = await company.server();
  const headers = { cookie: await company.signInAsAdmin(), 'accept-encoding': 'identity' };
  await letAdminManage(company);
  const addresses = await listOfficeAddresses(company.db);

  async function load(name: string) {
    const [path, expected] = addresses[name]!;

    const start = performance.now();
    const response = await fetch(url + path, { headers, redirect: 'manual' });
    const body = Buffer.from(await response.arrayBuffer());
    const time = performance.now() - start;

    ensure(response.status === 200, `${path} answered ${response.status}`);
    // A page that fails after its first byte still answers 200.
    ensure(!body.includes('data-dgst') && body.includes(expected), `${path} does not show "${expected}"`);

    return { time, bytes: body.length };
  }

  return { addresses, load };
}

/** So that one session can open a manager's pages too. The first hospitals are the busiest. */
async function letAdminManage({ db }: BenchCompany) {
  const hospitals = await db.selectFrom('hospitals').select('id').orderBy('wiw_id').limit(3).execute();

  await db
    .updateTable('people')
    .set({ managed_hospital_ids: hospitals.map(({ id }) => id) })
    .where('email', '=', ADMIN_EMAIL)
    .execute();
}
