import { describe, expect, test } from 'vitest';
import { readAs } from '../read-as';

describe('with no headings', () => {
  test.each([
    '3/8/27\t8am\t5pm',
    'Alder\tMarch 8\t8-5',
    'Alder\tDoctor\t2027-03-08 08:00',
    'Ann Reyes\tann@example.com\tEast',
    'Alder\t(919) 555-0101\tEast',
    'Alder\t12 Oak St\tEast',
  ])('no row is lost: %j', async (line) => {
    expect(await readAs('shifts', [line, line, line].join('\n'))).toMatchObject({
      names: ['Column A', 'Column B', 'Column C'],
      numbers: [1, 2, 3],
      notes: ['No row looks like headings, so the columns go by their letters.'],
      problems: [[], [], []],
    });
  });

  test('a title is left out, and the columns can be mapped', async () => {
    const { rows, notes } = await readAs('shifts', 'Our needs\n3/8/27\t8am\t5pm', { 'Column B': 'start' });

    expect(rows.map((row) => row.text('start'))).toEqual(['8am']);
    expect(notes).toEqual([expect.stringContaining('What is above row 2 is left out.')]);
  });

  test.each(['When\tOpens\tCloses', 'Day 1\t1st hour\t2027', 'Hospital\t3/8\t3/9'])(
    '%j are headings still',
    async (line) => {
      expect((await readAs('shifts', `${line}\nAlder\tyes\tno`)).names).toEqual(line.split('\t'));
    },
  );
});

describe('words below the table', () => {
  const SHIFTS = 'Hospital\tDate\tStart\tEnd\nAlder\t3/8/27\t8am\t5pm';

  test.each([
    'Thanks so much!',
    'Thank You',
    '\tLet me know if that works',
    'Questions? Call Kim at 919-555-0101.',
    'Best,\nKim Lee',
  ])('%j is a footer', async (words) => {
    expect(await readAs('shifts', `${SHIFTS}\n${words}`)).toMatchObject({
      numbers: [2],
      notes: [expect.stringMatching(/footer.*left out/)],
    });
  });

  test.each([
    'Birch Animal Hospital',
    'Best Friends of the Valley, Inc.',
    'Birch needs somebody on 3/9 too.',
    'Same again on Friday, please.',
    'Thanks so much!\nAlder\t3/9/27\t8am\t5pm',
  ])('%j may be meant as a shift', async (words) => {
    expect((await readAs('shifts', `${SHIFTS}\n${words}`)).numbers).toContain(3);
  });

  test.each(['hospitals', 'people'] as const)('among %s, any words alone can be a name', async (kind) => {
    expect((await readAs(kind, 'Name\tPhone\nAl Bo\t919-555-0101\nPets are us!')).numbers).toEqual([2, 3]);
  });
});

test('a reader gets no more of a cell than its field can hold', async () => {
  const { rows, problems } = await readAs('shifts', `Hospital,Start,End,Doctor\nA,8,5,${'x'.repeat(32_000)}`);

  expect(rows[0]?.text('doctor').length).toBe(200);
  expect(problems).toEqual([['Column D (Doctor): It can be at most 200 characters long.']]);
});
