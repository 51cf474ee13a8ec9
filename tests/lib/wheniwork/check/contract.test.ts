import { describe, expect, test } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import { checkAccount } from '@/lib/wheniwork/check/check';
import { runParity } from '@/lib/wheniwork/parity/run';
import { aCompany } from '@/tests/support/fixtures';
import { checkerFor } from '@/tests/support/vendor-spec';
import { requestsTo } from '@/tests/support/wiw';

const SPEC = process.env.WIW_SPEC ?? '';

/** The vendor describes these in prose only. */
const OUTSIDE_THE_SPEC = ['POST /login', 'GET /2/login'];

describe.skipIf(!SPEC)("against the vendor's OpenAPI file", () => {
  test('the check and a comparison send only what it describes', async () => {
    const company = await aCompany();
    addShift(company.account);

    await checkAccount(company.locum.wiw!, addUser(company.account).email);
    await runParity(company.locum.wiw!);

    const sent = company.wiw.requests.filter(
      ({ method, path }) => !OUTSIDE_THE_SPEC.includes(`${method} ${path}`),
    );

    expect(requestsTo(company, /clockout$/)).toHaveLength(1);
    expect(sent.flatMap(checkerFor(SPEC))).toEqual([]);
  });
});
