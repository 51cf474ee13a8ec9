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
