import { readFile } from 'node:fs/promises';
import { ImageResponse } from 'next/og';

// Drawn once, at the build, from the one icon.
export const dynamic = 'force-static';
export const dynamicParams = false;

export function generateStaticParams(): { file: string }[] {
  return [180, 192, 512].map((size) => ({ file: `${size}.png` }));
}

/** A home screen cuts its own corners, so the colour goes to the edge. */
export async function GET(_: Request, { params }: { params: Promise<{ file: string }> }): Promise<Response> {
  const size = Number.parseInt((await params).file, 10);
  const icon = `data:image/svg+xml;base64,${await readFile('public/icon.svg', 'base64')}`;

  return new ImageResponse(
    <div
      style={{
        width: size,
        height: size,
        background: '#0b6b5a',
        backgroundImage: `url(${icon})`,
        backgroundSize: '100% 100%',
      }}
    />,
    { width: size, height: size },
  );
}
