import { type Misread, misread } from '@/lib/spreadsheets/cells/misread';
import { zoneNamed } from '@/lib/time/zones';

/** What a cell says of a zone. "Mountain" is Denver's, but is true of Phoenix and Boise too. */
export interface StatedZone {
  zone: string;
  alike?: RegExp;
}

const SPOKEN: [RegExp, StatedZone][] = [
  [
    /^(eastern|e[sd]?t)$/,
    { zone: 'America/New_York', alike: /Detroit|Kentucky|Indiana\/(?!Knox|Tell_City)/ },
  ],
  [/^(central|c[sd]?t)$/, { zone: 'America/Chicago', alike: /Menominee|North_Dakota|Knox|Tell_City/ }],
  [/^(mountain|m[sd]?t)$/, { zone: 'America/Denver', alike: /Boise|Phoenix/ }],
  [/^arizona$/, { zone: 'America/Phoenix' }],
  [/^(pacific|p[sd]?t)$/, { zone: 'America/Los_Angeles' }],
  [/^(alaskan?|ak[sd]?t)$/, { zone: 'America/Anchorage', alike: /Juneau|Sitka|Metlakatla|Yakutat|Nome/ }],
  [/^(hawaii(an)?|hs?t)$/, { zone: 'Pacific/Honolulu', alike: /Adak/ }],
  [/^(atlantic|ast)$/, { zone: 'America/Puerto_Rico', alike: /St_Thomas/ }],
];

/** The spoken names come first, because "EST" is also the name of a zone that has no summer time. */
export function readZoneCell(text: string): StatedZone | Misread {
  const spoken = text
    .toLowerCase()
    .replace(/\(.*?\)|^us\/|\b(standard|daylight|time|zone)\b/g, '')
    .trim();
  const zone = text.includes('/') && zoneNamed(text.replaceAll(' ', '_'));

  return (
    SPOKEN.find(([pattern]) => pattern.test(spoken))?.[1] ??
    (zone ? { zone } : misread(text, 'is not a time zone. Give one like Eastern or America/New_York.'))
  );
}

export function isStatedZone({ zone, alike }: StatedZone, other: string | null): boolean {
  return other !== null && (other === zone || (alike?.test(other) ?? false));
}
