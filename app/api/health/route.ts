import { privateJson } from '@/app/_server/answers';
import { locum } from '@/app/_server/locum';
import { isDatabaseUp } from '@/lib/health';

export const dynamic = 'force-dynamic';

/** Open to all, for monitors. It says nothing about the company. */
export async function GET(): Promise<Response> {
  const isUp = await isDatabaseUp(locum().db);

  return isUp
    ? privateJson({ status: 'ok', database: 'ok' })
    : privateJson({ status: 'down', database: 'down' }, 503);
}
