import { serve } from 'inngest/next';
import type { NextRequest } from 'next/server';
import { refusal } from '@/app/_server/answers';
import { locum } from '@/app/_server/locum';
import { functionOf, inngestClient } from '@/inngest/functions';
import { jobsOf } from '@/inngest/jobs';

export const dynamic = 'force-dynamic';

let handlers: ReturnType<typeof serve> | undefined;

/** Inngest's own handler checks the signature of each request. */
function handle(method: 'GET' | 'POST' | 'PUT'): (request: NextRequest) => Promise<Response> {
  return async (request) => {
    const { inngest, appUrl } = locum().settings;
    if (!inngest) return refusal(404, 'Inngest is not configured.');

    if (!handlers) {
      const client = inngestClient(inngest);
      const functions = jobsOf(locum()).map((job) => functionOf(client, job));

      // Registration needs no signature, so the address that it announces must not come from the request.
      handlers = serve({
        client,
        functions,
        serveOrigin: inngest.serveOrigin ?? appUrl,
        servePath: '/api/inngest',
      });
    }

    return handlers[method](request, undefined);
  };
}

export const GET = handle('GET');
export const POST = handle('POST');
export const PUT = handle('PUT');
