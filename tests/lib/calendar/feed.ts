import ICAL from 'ical.js';
import { GET } from '@/app/calendar/[file]/route';
import { issueFeed } from '@/lib/calendar/feeds';
import type { Company } from '@/tests/support/company';

/** A doctor's calendar app. The test file points the route's `locum()` at its company. */
export async function subscribe(company: Company, doctor: { id: number }) {
  const { token } = await company.write((tx) => issueFeed(tx, doctor.id));
  const fetch = (init?: RequestInit) => fetchFeed(`${token}.ics`, init);
  const text = async () => (await fetch()).text();

  return { fetch, text, events: async () => eventsIn(await text()) };
}

export function fetchFeed(file: string, init?: RequestInit) {
  return GET(new Request(`http://localhost/calendar/${file}`, init), { params: Promise.resolve({ file }) });
}

/** As a parser that is not the writer's reads them. */
export function eventsIn(text: string) {
  return new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').map((event) => {
    const value = (name: string) => event.getFirstPropertyValue(name)?.toString();

    return {
      uid: value('uid'),
      sequence: Number(value('sequence')),
      modified: Date.parse(value('last-modified') ?? ''),
      start: value('dtstart'),
      status: value('status'),
      summary: value('summary'),
      location: value('location'),
      geo: value('geo'),
      description: value('description'),
      alarms: event.getAllSubcomponents('valarm').length,
    };
  });
}
