import iconv from 'iconv-lite';
import { mapPaced } from '@/lib/pace';
import { guessEncoding } from '@/lib/text/guess-encoding.mjs';
import { checkOpening, otherFormat } from '../other-formats';
import { inPieces } from '../pieces';
import { chooseCodePage } from './choose-code-page';

const SAMPLE = 4_096;

/** Text has a stray control character at most. A tenth of compressed or random bytes are such. */
const CONTROLS = /[^\P{Cc}\t-\r\u0080-\u009F]/gu;
const MOST_CONTROLS = { count: 10, share: 0.03 };

/** The text of a file in any usual encoding. Refuses one that is not text, or is markup. */
export async function decodeFile(bytes: Buffer): Promise<string> {
  const guess = /^(fffe0000|0000feff)/.test(bytes.toString('hex', 0, 4)) ? 'utf32' : guessEncoding(bytes);

  const sample = iconv.decode(bytes.subarray(0, SAMPLE), guess);
  if (isBinary(sample, guess)) throw otherFormat('unknown');
  checkOpening(sample);

  const decoder = iconv.getDecoder(guess === 'windows1252' ? chooseCodePage(bytes) : guess);
  const pieces = await mapPaced(inPieces(bytes), (piece) => decoder.write(piece));

  return pieces.join('') + (decoder.end() ?? '');
}

function isBinary(sample: string, encoding: string): boolean {
  const controls = sample.match(CONTROLS)?.length ?? 0;
  if (controls > Math.max(MOST_CONTROLS.count, sample.length * MOST_CONTROLS.share)) return true;

  // Any bytes at all pass for UTF-16, as Chinese.
  return encoding.startsWith('utf16') && sample.replace(/[^\t-~]/g, '').length < sample.length / 4;
}
