import type { Instrumentation } from 'next';

/** Logs an unexpected failure under the reference that the error page shows to the user. */
export const onRequestError: Instrumentation.onRequestError = async (error, request) => {
  if (process.env.NEXT_RUNTIME !== 'nodejs') return;

  const { log } = await import('@/lib/log');
  const { harmlessPathOf } = await import('@/lib/requests/details');
  const { REQUEST_HEADERS } = await import('@/lib/requests/headers');

  const reference = error instanceof Error && 'digest' in error ? error.digest : undefined;
  const requestId = request.headers[REQUEST_HEADERS.id];

  log.error({ error, reference, requestId, path: harmlessPathOf(request.path) }, 'A request failed');
};
