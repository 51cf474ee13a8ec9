import autocannon from 'autocannon';
import { SYSTEM, transact } from '@/db/transact';
import { buildFeedUrl, issueFeed } from '@/lib/calendar/feeds';
import { withBaseline } from './baseline';
import type { BenchCompany } from './company';
import { against, ensure, median, repeat, report } from './measure';
import { openReleaseOne } from './release-1';

/** By count, since that is what the compiler goes by. In equal time the slower pages would stay the colder. */
const WARM_UP_REQUESTS = 1500;

interface Load {
  url: string;
  headers?: Record<string, string>;
  status?: number;
}

export async function benchPages(company: BenchCompany) {
  const releaseOne = await openReleaseOne(company);

  await compareLoads(company, releaseOne).finally(() => releaseOne.close());
}

async function compareLoads(company: BenchCompany, releaseOne: Awaited<ReturnType<typeof openReleaseOne>>) {
  const { url } = await company.server();
  const doctor = (await company.doctors())[7]!;
  const headers = { cookie: await company.signIn(doctor.id) };

  const { id: earlierId } = await releaseOne.db
    .selectFrom('people')
    .select('id')
    .where('wiw_id', '=', doctor.wiw_id)
    .executeTakeFirstOrThrow();
  const earlier = {
    url: (await releaseOne.server()).url,
    headers: { cookie: await releaseOne.signIn(earlierId) },
  };

  const feed = await transact(company.db, { actor: SYSTEM, source: 'command' }, (tx) =>
    issueFeed(tx, doctor.id),
  );
  const etag = (await fetch(buildFeedUrl(feed, url))).headers.get('etag')!;

  await withBaseline(company.env.DATABASE_URL, async (baseline) => {
    const loads: Load[] = [
      { url: baseline },
      { url: `${url}/shifts`, headers },
      { url: `${url}/schedule`, headers },
      { ...earlier, url: `${earlier.url}/shifts` },
      { ...earlier, url: `${earlier.url}/schedule` },
      { url: `${baseline}/query` },
      { url: buildFeedUrl(feed, url), headers: { 'if-none-match': etag }, status: 304 },
    ];

    for (const load of loads) await measureRate(load, { amount: WARM_UP_REQUESTS });

    // They take turns, so that a slow spell of the machine falls on all alike.
    const rounds = await repeat(3, () =>
      repeat(loads.length, (index) => measureRate(loads[index]!, { duration: 3 })),
    );
    const [
      empty = 0,
      shifts = 0,
      schedule = 0,
      earlierShifts = 0,
      earlierSchedule = 0,
      query = 0,
      unchanged = 0,
    ] = loads.map((_, index) => median(rounds.map((round) => round[index]!)));

    const perSecond = (rate: number) => `${rate.toFixed(0)}/s`;
    report(company, '/shifts', against(shifts, empty, perSecond));
    report(company, '/schedule', against(schedule, empty, perSecond));
    report(company, '/shifts, release 1', against(earlierShifts, empty, perSecond));
    report(company, '/schedule, release 1', against(earlierSchedule, empty, perSecond));
    report(company, 'Feed, 304', against(unchanged, query, perSecond));
  });
}

async function measureRate(
  { url, headers, status = 200 }: Load,
  until: { amount: number } | { duration: number },
) {
  const result = await autocannon({ url, headers, connections: 10, ...until });
  const answered = Number(result.statusCodeStats[status]?.count);

  ensure(
    result.errors === 0 && answered === result.requests.total,
    `${url} answered ${JSON.stringify(result.statusCodeStats)}`,
  );

  return answered / result.duration;
}
