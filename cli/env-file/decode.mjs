// Plain JavaScript, because it runs before TypeScript can be loaded.
import iconv from 'iconv-lite';
import { guessEncoding } from '../../lib/text/guess-encoding.mjs';

/**
 * The text of a file as Notepad, PowerShell or any other editor saved it, with `\n` ending its lines.
 * @param {Buffer} bytes
 * @returns {string}
 */
export function decodeText(bytes) {
  return iconv.decode(bytes, guessEncoding(bytes)).replace(/\r\n?/g, '\n');
}
