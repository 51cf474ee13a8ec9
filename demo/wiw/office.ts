import { assignPlace, releaseShift } from './changes/places';
import { createShift, deleteShift, editShift, findShift, notifyShift } from './changes/shifts';
import { deactivateUser, editUser, findUser } from './changes/users';
import { API_USER_ID, type Shift, type User } from './records';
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
  editUser(id: number, fields: Partial<User>): User;
  /** As in WIW, the user's future shifts become open. */
  deactivateUser(id: number): User;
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
    editUser: (id, fields) => editUser(world, user(id), fields, schedulerId(world)),
    deactivateUser: (id) => deactivateUser(world, user(id), schedulerId(world)),
  };
}

function schedulerId({ account }: World): number {
  return account.users.find((user) => user.id !== API_USER_ID && isManager(user))?.id ?? API_USER_ID;
}
