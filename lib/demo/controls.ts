export interface SamplePerson {
  name: string;
  email: string;
  about: string;
}

export interface SentMail {
  id: number;
  to: string;
  subject: string;
  text: string;
  html: string;
  sentAt: Date;
}

/** What the demo adds to the app. */
export interface DemoControls {
  people: SamplePerson[];
  /** Newest first. */
  mail(): SentMail[];
  /** Has some other doctor take a shift in the simulator's own app. False if nobody could. */
  rivalTakes(wiwShiftId: number, notBy: number | null): boolean;
  isWiwDown(): boolean;
  setWiwDown(isDown: boolean): void;
}

// It is handed over in memory by the demo command. No setting can make one, so `npm start` never has the demo's pages.
const shared = globalThis as { locumDemoControls?: DemoControls };

export function registerDemoControls(controls: DemoControls): void {
  shared.locumDemoControls = controls;
}

export function findDemoControls(): DemoControls | undefined {
  return shared.locumDemoControls;
}
