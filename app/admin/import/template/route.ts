import { loadImporter } from '@/app/_server/import/importer';
import { csvDownload, refusal } from '@/app/_server/routes/answers';
import { callingAdmin } from '@/app/_server/viewer';
import { findKind } from '@/components/import/kinds';
import { KIND_NAMES } from '@/lib/imports/preview';
import { writeTemplate } from '@/lib/imports/template';

export async function GET(request: Request): Promise<Response> {
  const admin = await callingAdmin();
  if (admin instanceof Response) return admin;

  const kind = findKind(new URL(request.url).searchParams.get('kind'));
  if (!kind) return refusal(400, `"kind" must be one of ${KIND_NAMES.join(', ')}.`);

  return csvDownload(`${kind}-template.csv`, await writeTemplate(await loadImporter(admin, 'office'), kind));
}
