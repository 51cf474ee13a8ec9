// Plain JavaScript, because it runs before TypeScript can be loaded.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/**
 * The text of a file as Notepad, PowerShell or any other editor saved it, with `\n` ending its lines.
 * @param {Buffer} bytes
 * @returns {string}
 */
export function decodeText(bytes) {
  return iconv.decode(bytes, guessEncoding(bytes)).replace(/\r\n?/g, '\n');
}

/** @param {Buffer} bytes */
function guessEncoding(bytes) {
  const start = bytes.toString('hex', 0, 2);

  // With no mark, UTF-16 shows by the zero byte in its first character, which is ASCII.
  if (start === 'fffe' || bytes[1] === 0) return 'utf16le';
  if (start === 'feff' || bytes[0] === 0) return 'utf16be';

  return start === 'efbb' || isUtf8(bytes) ? 'utf8' : 'windows1252';
}
