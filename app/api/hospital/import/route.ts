import { receiveImport } from '@/app/_server/import/receive-import';
import { callingManager } from '@/app/_server/viewer';

export async function POST(request: Request): Promise<Response> {
  const manager = await callingManager();

  return manager instanceof Response ? manager : receiveImport(request, manager, 'manager');
}
