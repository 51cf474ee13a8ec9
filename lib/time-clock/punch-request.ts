import { z } from 'zod';

/** The phone keeps punches in this form, maybe across a new release. Add to it, and never take away. */
export const punchRequest = z.object({
  key: z.uuid(),
  personId: z.int(),
  direction: z.enum(['in', 'out', 'break_start', 'break_end']),
  shiftId: z.int().positive().nullable(),
  /** When the button was pressed, in milliseconds. */
  at: z.number().min(0).max(4e12),
  /** It could not be sent at the time. */
  isOffline: z.boolean(),
  /** The phone is still finding its position, and will send the same punch again if it gets one. */
  isLocating: z.boolean().optional(),
  // A bad position is no reason to lose a punch.
  position: z
    .object({
      latitude: z.number().min(-90).max(90),
      longitude: z.number().min(-180).max(180),
      accuracy: z.number().min(0).max(1e8),
    })
    .nullable()
    .catch(null),
  note: z
    .string()
    .max(500)
    .transform((note) => note.replaceAll('\0', '').toWellFormed().trim()),
});

export type PunchRequest = z.output<typeof punchRequest>;
