/** One person's data, which no cache may keep. */
export function privateJson(body: unknown, status = 200): Response {
  return Response.json(body, { status, headers: { 'Cache-Control': 'no-store' } });
}

export function refusal(status: number, error: string): Response {
  return privateJson({ error }, status);
}

export function signInFirst(): Response {
  return refusal(401, 'Sign in first.');
}

/** A file that is written as fast as it is downloaded, and no faster. */
export function csvDownload(name: string, lines: AsyncGenerator<string>): Response {
  const body = new ReadableStream({
    async pull(stream) {
      const { done, value } = await lines.next();

      if (done) stream.close();
      else stream.enqueue(Buffer.from(value));
    },
  });

  return new Response(body, {
    headers: {
      'Content-Type': 'text/csv; charset=utf-8',
      'Content-Disposition': `attachment; filename="${name}"`,
      'Cache-Control': 'no-store',
    },
  });
}
