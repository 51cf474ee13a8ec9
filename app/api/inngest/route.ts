import { serve } from 'inngest/next';
import { NextRequest } from 'next/server';
import { locum } from '@/app/_server/locum';
import { refusal } from '@/app/_server/routes/answers';
import { bodyWithin } from '@/app/_server/routes/body';
import { inngestClient, toInngestFunction } from '@/inngest/functions';
import { listJobs } from '@/inngest/jobs';

export const dynamic = 'force-dynamic';

const LARGEST_BODY = 10_000_000;

let handlers: ReturnType<typeof serve> | undefined;

/** Inngest's own handler checks the signature of each request. */
function handle(method: 'GET' | 'POST' | 'PUT'): (request: NextRequest) => Promise<Response> {
  return async (request) => {
    const { inngest, appUrl } = locum().settings;
    if (!inngest) return refusal(404, 'Inngest is not configured.');

    if (!handlers) {
      const client = inngestClient(inngest);
      const functions = listJobs(locum()).map((job) => toInngestFunction(client, job));

      // Registration needs no signature, so the address that it announces must not come from the request.
      handlers = serve({
        client,
        functions,
        serveOrigin: inngest.serveOrigin ?? appUrl,
        servePath: '/api/inngest',
      });
    }

    const body = await bodyWithin(request, LARGEST_BODY);
    if (!body) return refusal(413, `The body is larger than ${LARGEST_BODY} bytes.`);

    const { url, headers } = request;

    return handlers[method](
      new NextRequest(url, { method, headers, body: method === 'GET' ? undefined : body.toString() }),
      undefined,
    );
  };
}

export const GET = handle('GET');
export const POST = handle('POST');
export const PUT = handle('PUT');
