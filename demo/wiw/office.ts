import { createAvailability, deleteAvailability } from './changes/availability';
import { placeBid, withdrawBid } from './changes/bids';
import { type BreakFields, createBreak, deleteBreak, editBreak, findBreak } from './changes/breaks';
import { clockIn, clockOut, type PunchDetails } from './changes/clock';
import { setPayrollClosed } from './changes/payrolls';
import { assignPlace, releaseShift } from './changes/places';
import { createShift, deleteShift, editShift, findShift, notifyShift } from './changes/shifts';
import { cancelSwap, completeSwap, dropShift, proposeSwap } from './changes/swap-requests';
import { createTimeOff, decideTimeOff, editTimeOff, findTimeOff } from './changes/time-off';
import { createTime, deleteTime, editTime, findTime, type NewTime } from './changes/times';
import { deactivateUser, editUser, findUser } from './changes/users';
import type { ApprovalRequest, AvailabilityEvent, Payroll, Swap } from './planning-records';
import {
  API_USER_ID,
  type Shift,
  type ShiftBreak,
  TIME_OFF_STATUS,
  type Time,
  type TimeOff,
  type User,
} from './records';
import { isManager } from './roles';
import type { Cause, World } from './world';

/** What people do in WIW's own screens. */
export interface Office {
  createShift(fields?: Partial<Shift>): Shift;
  editShift(id: number, fields: Partial<Shift>): Shift;
  deleteShift(id: number): void;
  /** Returns the doctor's row, which may have a new id. */
  take(shiftId: number, userId: number): Shift;
  /** Returns the open row that now holds the place. */
  release(shiftId: number): Shift;
  notify(shiftId: number): Shift;
  /** No geofence applies here. A `shiftId` of 0 is unscheduled work. */
  clockIn(userId: number, shiftId: number, details?: PunchDetails): Time;
  clockOut(userId: number, details?: PunchDetails): Time;
  /** Typed on a timesheet, so it has no punches. Its place is its shift's, unless given. */
  addTime(fields: NewTime): Time;
  editTime(id: number, fields: Partial<Time>): Time;
  deleteTime(id: number): void;
  /** A start alone begins a running break. */
  addBreak(timeId: number, fields: BreakFields): ShiftBreak;
  editBreak(id: number, fields: BreakFields): ShiftBreak;
  deleteBreak(id: number): void;
  closePayroll(id: number): Payroll;
  reopenPayroll(id: number): Payroll;
  editUser(id: number, fields: Partial<User>): User;
  /** As in WIW, the user's future shifts become open. */
  deactivateUser(id: number): User;
  /** It waits for a decision. */
  askTimeOff(fields: Partial<TimeOff>): TimeOff;
  editTimeOff(id: number, fields: Partial<TimeOff>): TimeOff;
  decideTimeOff(id: number, decision: 'accepted' | 'denied' | 'cancelled'): TimeOff;
  bid(shiftId: number, userId: number): ApprovalRequest;
  withdrawBid(shiftId: number, userId: number): void;
  /** The shift's doctor asks these people to take it. It waits for approval. */
  drop(shiftId: number, userIds: number[]): Swap;
  /** The shift's doctor asks for any one of these in return. It waits for approval. */
  proposeSwap(shiftId: number, wantedShiftIds: number[]): Swap;
  /** Moves the shifts. `acceptedId` is a user's for a drop, and a shift's for a swap. */
  completeSwap(id: number, acceptedId: number): Swap;
  cancelSwap(id: number): Swap;
  addAvailability(fields: Partial<AvailabilityEvent>): AvailabilityEvent;
  deleteAvailability(id: number): void;
}

export function createOffice(world: World): Office {
  const shift = (id: number) => findShift(world, id);
  const user = (id: number) => findUser(world, id);
  const byScheduler = (reason: Cause['reason']): Cause => ({ actorId: schedulerId(world), reason });

  return {
    createShift: (fields = {}) => createShift(world, fields, byScheduler('edit')),
    editShift: (id, fields) => editShift(world, shift(id), fields, byScheduler('edit')),
    deleteShift: (id) => deleteShift(world, shift(id), byScheduler('delete')),
    take: (id, userId) =>
      assignPlace(world, shift(id), user(userId), { actorId: userId, reason: 'take' }).assigned,
    release: (id) => releaseShift(world, shift(id), byScheduler('drop')),
    notify: (id) => notifyShift(world, shift(id), byScheduler('edit')),
    clockIn: (userId, shiftId, details = {}) =>
      clockIn(world, { user_id: user(userId).id, shift_id: shiftId && shift(shiftId).id }, details, userId),
    clockOut: (userId, details = {}) => clockOut(world, userId, details, userId),
    addTime: (fields) => createTime(world, fields, schedulerId(world)),
    editTime: (id, fields) => editTime(world, findTime(world, id), fields, schedulerId(world)),
    deleteTime: (id) => deleteTime(world, findTime(world, id), schedulerId(world)),
    addBreak: (timeId, fields) => createBreak(world, findTime(world, timeId), fields, schedulerId(world)),
    editBreak: (id, fields) => editBreak(world, findBreak(world, id), fields),
    deleteBreak: (id) => deleteBreak(world, findBreak(world, id)),
    closePayroll: (id) => setPayrollClosed(world, id, true),
    reopenPayroll: (id) => setPayrollClosed(world, id, false),
    editUser: (id, fields) => editUser(world, user(id), fields, schedulerId(world)),
    deactivateUser: (id) => deactivateUser(world, user(id), schedulerId(world)),
    askTimeOff: (fields) => createTimeOff(world, { status: TIME_OFF_STATUS.pending, ...fields }),
    editTimeOff: (id, fields) => editTimeOff(world, findTimeOff(world, id), fields),
    decideTimeOff: (id, decision) => decideTimeOff(world, findTimeOff(world, id), TIME_OFF_STATUS[decision]),
    bid: (shiftId, userId) => placeBid(world, shift(shiftId), user(userId)),
    withdrawBid: (shiftId, userId) => withdrawBid(world, shift(shiftId), user(userId)),
    drop: (shiftId, userIds) => dropShift(world, shift(shiftId), userIds.map(user)),
    proposeSwap: (shiftId, wantedShiftIds) => proposeSwap(world, shift(shiftId), wantedShiftIds.map(shift)),
    completeSwap: (id, acceptedId) => completeSwap(world, id, acceptedId),
    cancelSwap: (id) => cancelSwap(world, id),
    addAvailability: (fields) => createAvailability(world, fields),
    deleteAvailability: (id) => deleteAvailability(world, id),
  };
}

function schedulerId({ account }: World): number {
  return account.users.find((user) => user.id !== API_USER_ID && isManager(user))?.id ?? API_USER_ID;
}
