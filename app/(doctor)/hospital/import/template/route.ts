import { loadImporter } from '@/app/_server/import/importer';
import { csvDownload } from '@/app/_server/routes/answers';
import { callingManager } from '@/app/_server/viewer';
import { writeTemplate } from '@/lib/imports/template';

export async function GET(): Promise<Response> {
  const manager = await callingManager();
  if (manager instanceof Response) return manager;

  const importer = await loadImporter(manager, 'manager');

  return csvDownload('shifts-template.csv', await writeTemplate(importer, 'shifts'));
}
