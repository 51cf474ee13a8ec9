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
