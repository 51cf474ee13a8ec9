import { locum } from '@/app/_server/locum';
import { findEdition, noteFetch } from '@/lib/calendar/edition';
import { tokenIn } from '@/lib/calendar/feeds';
import { renderFeed } from '@/lib/calendar/render';

interface Context {
  params: Promise<{ file: string }>;
}

/** Calendars send no cookie, so the token in the address is the whole check. */
export async function GET(request: Request, { params }: Context): Promise<Response> {
  const { db, settings } = locum();
  const now = new Date();

  const token = tokenIn((await params).file);
  const edition = token && (await findEdition(db, token, settings.appUrl, now));
  if (!edition) return new Response('There is no calendar at this address.\n', { status: 404 });

  if (request.method === 'GET') await noteFetch(db, edition, request.headers.get('user-agent') ?? '', now);

  const headers = { ETag: edition.etag, 'Cache-Control': 'private, no-cache' };
  const held = request.headers.get('if-none-match');
  if (held === '*' || held?.includes(edition.etag)) return new Response(null, { status: 304, headers });

  return new Response(await renderFeed(db, edition, settings.appUrl, now), {
    headers: { ...headers, 'Content-Type': 'text/calendar; charset=utf-8' },
  });
}

export const HEAD = GET;
