// Plain JavaScript, because the launcher reads `.env` with it before TypeScript can be loaded.
import { isUtf8 } from 'node:buffer';

/**
 * The encoding of a text file, by its name in iconv-lite.
 * @param {Buffer} bytes
 * @returns {'utf8' | 'utf16le' | 'utf16be' | 'windows1252'}
 */
export function guessEncoding(bytes) {
  const start = bytes.toString('hex', 0, 2);

  // With no mark, UTF-16 shows by the zero byte in its first character, which is ASCII.
  if (start === 'fffe' || bytes[1] === 0) return 'utf16le';
  if (start === 'feff' || bytes[0] === 0) return 'utf16be';

  return start === 'efbb' || isUtf8(bytes) ? 'utf8' : 'windows1252';
}
