import type { Quirks } from './quirk-switches';
import type { Account, Shift, Time, User } from './records';

/** What every rule of the simulator works on. */
export interface World {
  readonly account: Account;
  readonly quirks: Quirks;
  announce(change: Change): void;
  /** For a change that no webhook tells of. */
  noteChange(): void;
}

export interface Change {
  subject: 'shift' | 'time' | 'user';
  action: 'created' | 'updated' | 'deleted';
  id: number;
  actorId: number;
  before: Partial<Shift | Time | User>;
  after: Partial<Shift | Time | User>;
}

/** Who is changing a shift, and the reason that its history will give. */
export interface Cause {
  actorId: number;
  reason:
    | 'edit'
    | 'assign'
    | 'assign-approve'
    | 'take'
    | 'split'
    | 'drop'
    | 'swap'
    | 'delete'
    | 'publish'
    | 'unpublish';
}

/** Nothing that `work` does is kept or announced, but the ids that it used are not used again. */
export function runOnCopy<T>({ account, quirks }: World, work: (copy: World) => T): T {
  const copy = structuredClone(account);
  const result = work({ account: copy, quirks, announce() {}, noteChange() {} });

  Object.assign(account, { nextId: copy.nextId, nextShiftId: copy.nextShiftId });
  return result;
}
