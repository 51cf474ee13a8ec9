import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { approveShift } from '../approve';
import { bookDoctor } from '../book-doctor';
import { cancelShift } from '../cancel';
import type { MoveResult, Target } from '../moves/move';
import { publishShift } from '../publish';
import { setByRequest } from '../set-by-request';
import { setManualStatus } from '../set-status';
import type { Status } from '../status-words';
import { unassignShift } from '../unassign';
import { unpublishShift } from '../unpublish';

/** All that any of the office's commands may need besides the shift. */
export interface Particulars {
  doctorId: number;
  status: Status;
  reason: string;
  /** False confirms an assignment at once. A caller that does not say leaves it waiting for approval. */
  needsApproval?: boolean;
}

type Command = (tx: Tx, acting: Acting, target: Target, particulars: Particulars) => Promise<MoveResult>;

/** What the office can do to one shift or to many at once. */
export const COMMANDS = {
  approve: approveShift,
  publish: publishShift,
  unpublish: unpublishShift,
  assign: (tx, acting, target, { doctorId, needsApproval = true }) =>
    bookDoctor(tx, acting, target, doctorId, { needsApproval }),
  unassign: unassignShift,
  mark_by_request: (tx, acting, target) => setByRequest(tx, acting, target, true),
  clear_by_request: (tx, acting, target) => setByRequest(tx, acting, target, false),
  cancel: (tx, acting, target, { reason }) => cancelShift(tx, acting, target, reason),
  set_status: (tx, acting, target, { status, reason }) => setManualStatus(tx, acting, target, status, reason),
  clear_status: (tx, acting, target, { reason }) => setManualStatus(tx, acting, target, null, reason),
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;
export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

/** Those that take a shift from its doctor, and with it any request that they have made about it. */
export const DOCTOR_REMOVING_COMMANDS: CommandName[] = ['assign', 'unassign', 'unpublish', 'cancel'];
