import { z } from 'zod';
import type { WiwApi } from './client';
import { WiwError } from './errors';
import { id } from './fields';

const eligibleUsers = z.object({ users: z.array(z.object({ id })) });

/**
 * The ids of the users who may take an open shift. It is the only sign of When I Work's tags and scheduling rules.
 * Asked once, since every caller can do without the answer.
 */
export async function listEligibleUsers(api: WiwApi, shiftId: number): Promise<number[]> {
  const { body } = await api.read('/2/shifts/eligible', { id: shiftId }, { isOnce: true });

  const users = eligibleUsers.safeParse(body).data?.users;
  if (!users) throw new WiwError('unreadable', "When I Work's answer holds no eligible users.");

  return users.map((user) => user.id);
}
