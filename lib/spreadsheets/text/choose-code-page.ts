// A file from before Unicode does not name its encoding. The wrong one shows: "José" comes out as "JosŽ" or "Jos‚".
import iconv from 'iconv-lite';
import { Unreadable } from '../unreadable';

/** Excel's "CSV", "CSV (Macintosh)" and "CSV (MS-DOS)". Of two that fit as well, the earlier is taken. */
const CODE_PAGES = ['windows1252', 'macintosh', 'cp437'] as const;

type CodePage = (typeof CODE_PAGES)[number];

const MOST_SAMPLES = 500;
const CONTEXT = 6;

/** Read as Latin-1: an accented letter or a curly quote in UTF-8. */
const UTF8_SEQUENCE = /[\xC2\xC3][\x80-\xBF]|\xE2\x80[\x80-\xBF]/;

/** What is rare in names and notes, and common in text that is read in the wrong encoding. */
const ODDITIES = Object.values({
  rareCharacter: /[^\p{ASCII}À-ÿŒœŠšŽž\u00A0\u00AD‘’“”–—…•·°©®™½¼¾±§€£¢¿¡«»ºªµ²]/gu,
  runOfAccents: /[À-ÿ]{3,}/g,
  capitalInsideWord: /[a-z][À-ÞŒŠŽ]|[A-Z][À-ÞŒŠŽ][A-Z]?[a-z]|[A-Za-z][ß-öø-ÿ][A-Z]/g,
  accentOutsideWord: /(?<!\p{L})[á-öø-ÿ](?!\p{L})|\d[À-ÖØ-öø-ÿ]/gu,
  accentOutOfPlace: /(?<!\p{L})[ÐÒÕìîñò]|ñ(?![aeiouáéíóú])/gu,
  symbolInsideWord: /[A-Za-z][“”·°©®™½¼¾±§€«»ºªµ²][a-z]|[aeiou]•[a-z]|[A-Za-z]([¢¡£¿]|‘(?![aeiou]))/g,
  // Mac Roman's ñ, ó and í are the dashes and the apostrophe of Windows, which is far more common and has its Pet’sCo
  // and late–evening. So they count only where the word goes on as a Spanish one would.
  dashInsideWord: /[aeiou]–([ao][sz]?|ez|eda)\b|[ai]–on\b|\b[A-Z]—([a-z]ez|nica)\b|[a-z]—n\b/g,
  apostropheInsideWord:
    /(?:[a-z]|\b[A-CE-HKM-NP-X])(?<!\b[A-Z][ae])’([ao][sz]?|z|[a-z]{1,3}ez|nica|ctor)\b|\bD’az\b/g,
});

/** The encoding of bytes that are not Unicode. Refuses a file that makes sense in none. */
export function chooseCodePage(bytes: Buffer): CodePage {
  const raw = bytes.toString('latin1');
  const samples = sampleAccents(raw);
  if (samples.some((sample) => UTF8_SEQUENCE.test(sample))) throw unknownEncoding('mixes two text encodings');

  const sample = Buffer.from(samples.join('\n'), 'latin1');
  const endsLinesAsMac = raw.includes('\r') && !raw.includes('\n');
  const candidates: readonly CodePage[] = endsLinesAsMac ? ['macintosh', ...CODE_PAGES] : CODE_PAGES;

  const [best] = candidates
    .map((name) => ({ name, oddities: countOddities(iconv.decode(sample, name)) }))
    .sort((a, b) => a.oddities - b.oddities);

  if (!best || best.oddities > samples.length / 2)
    throw unknownEncoding('is in a text encoding that Locum cannot tell');

  return best.name;
}

/** Each run of bytes past ASCII, with the text around it. */
function sampleAccents(raw: string): string[] {
  const samples: string[] = [];

  for (const { 0: run, index } of raw.matchAll(/[\x80-\xFF]{1,20}/g)) {
    const before = raw.slice(Math.max(0, index - CONTEXT), index).replace(/^.*[\x80-\xFF]/s, 'a');
    const after = raw.slice(index + run.length, index + run.length + CONTEXT).replace(/[\x80-\xFF].*$/s, 'a');

    if (samples.push(before + run + after) === MOST_SAMPLES) break;
  }

  return samples;
}

function countOddities(text: string): number {
  return ODDITIES.reduce((count, pattern) => count + (text.match(pattern)?.length ?? 0), 0);
}

function unknownEncoding(predicate: string): Unreadable {
  return new Unreadable(
    'unknown_encoding',
    `This file ${predicate}, so its accented letters would come out wrong. Save it as "CSV UTF-8" or as .xlsx.`,
  );
}
