import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { NoticeKind, Wording } from '@/lib/notices/notice';
import { after, HOUR } from '@/lib/time/spans';
import { composeMessage } from '@/lib/web-push/message';

const now = new Date('2027-03-09T12:00:00Z');

const aWording = (kind: NoticeKind, hours?: number, words: Partial<Wording> = {}): Wording => ({
  subject: kind,
  heading: kind,
  paragraphs: [],
  at: hours === undefined ? undefined : after(now, hours * HOUR),
  sources: [{ kind, to: 'office', messageId: 1 }],
  ...words,
});

test.each([
  ['a change', [aWording('changed', 30)], 30, false],
  ['a change within a day', [aWording('changed', 23)], 23, true],
  ['a change to a shift that has begun', [aWording('changed', -2)], 1, true],
  ['a shift months away', [aWording('taken', 2000)], 28 * 24, false],
  ['cover that is about to start', [aWording('cover-asked', 0.1)], 1, true],
  ['something with no date', [aWording('feed-ended')], 72, false],
  ['two changes', [aWording('changed', 30), aWording('cancelled', 90)], 90, false],
  ['a reminder and a change', [aWording('reminder', 12), aWording('changed', 90)], 12, false],
])('how long %s is kept, and whether it is urgent', (_, wordings, hours, isUrgent) => {
  expect(composeMessage(wordings, 'tag', now)).toMatchObject({ lifetimeSeconds: hours * 3600, isUrgent });
});

test('whatever the text, a message is under 3 kB with its encryption, and no character is split', () => {
  const unit = fc.constantFrom('😺', '\u0001', '"', 'é', '\u0301', 'a');
  const text = fc.tuple(unit, fc.nat(2000)).map(([character, count]) => character.repeat(count));

  fc.assert(
    fc.property(text, text, text, fc.integer({ min: 1, max: 3 }), (heading, notes, path, count) => {
      const words = { heading, subject: notes, paragraphs: [notes], action: { label: '', url: `/${path}` } };
      const { notification } = composeMessage(
        Array.from({ length: count }, () => aWording('changed', 1, words)),
        'notice-9007199254740991',
        now,
      );

      expect(Buffer.byteLength(JSON.stringify(notification))).toBeLessThan(3000 - 103);
      expect((notification.title + notification.body).isWellFormed()).toBe(true);
    }),
    { seed: 1 },
  );
});
