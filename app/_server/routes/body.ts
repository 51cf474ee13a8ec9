import { refusal } from './answers';

/** A request's body, or undefined as soon as it proves longer than `limit` bytes. */
export async function bodyWithin(request: Request, limit: number): Promise<Buffer | undefined> {
  if (Number(request.headers.get('content-length')) > limit) return undefined;

  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;

  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    size += read.value.length;
    if (size > limit) return undefined;

    chunks.push(read.value);
  }

  return Buffer.concat(chunks);
}

/** Another site's page cannot send this content type without a CORS preflight, so demanding it keeps forged requests out. */
export async function jsonWithin(request: Request, limit: number): Promise<{ json: unknown } | Response> {
  const isJson = request.headers.get('content-type')?.toLowerCase().startsWith('application/json');
  if (!isJson) return refusal(415, 'The body must be application/json.');

  const body = await bodyWithin(request, limit);
  if (!body) return refusal(413, `The body is larger than ${limit} bytes.`);

  try {
    return { json: JSON.parse(body.toString()) };
  } catch {
    return refusal(400, 'The body is not JSON.');
  }
}
