import { receiveImport } from '@/app/_server/import/receive-import';
import { callingAdmin } from '@/app/_server/viewer';

/** A route and not a server action, so that a file's size does not raise the limit of every form. */
export async function POST(request: Request): Promise<Response> {
  const admin = await callingAdmin();

  return admin instanceof Response ? admin : receiveImport(request, admin, 'office');
}
