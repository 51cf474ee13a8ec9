import { z } from 'zod';
import { CHOICES_HEADER, type Choices, LONGEST_CHOICES } from '@/components/import/file/protocol';
import { KIND_NAMES } from '@/lib/imports/preview';
import { refusal } from '../routes/answers';

const CHOICES = z.object({
  kind: z.string().trim().toLowerCase().pipe(z.enum(KIND_NAMES)),
  fileName: z.string().trim().min(1),
  mapping: z.record(z.string(), z.string()).optional(),
  hospitalId: z.int().positive().optional(),
  consent: z.object({ stamp: z.string(), leavesOutWrong: z.boolean().optional() }).optional(),
});

/** What the user has said about the file, or the answer that names what is wrong with that. */
export function readChoices(headers: Headers): Choices | Response {
  const text = headers.get(CHOICES_HEADER) ?? '';
  if (text.length > LONGEST_CHOICES)
    return refusal(431, 'Too many columns are mapped by hand. Rename or delete some in the file.');

  let json: unknown;
  try {
    json = JSON.parse(decodeURIComponent(text));
  } catch {
    return refusal(400, `The header ${CHOICES_HEADER} must be percent-encoded JSON.`);
  }

  const { data, error } = CHOICES.safeParse(json);

  return data ?? refusal(400, `The import's ${String(error?.issues[0]?.path[0] ?? 'header')} is not valid.`);
}
