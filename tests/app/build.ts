import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@/cli/install.mjs';

// What the build found under app/.

interface BuiltAction {
  filename: string;
  exportedName: string;
  workers: Record<string, unknown>;
}

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const withoutGroups = (path: string) => path.replace(/\/\([^/]+\)/g, '');

/** Each page and each method of each route handler, as `GET /shifts/[id]`. HEAD goes with its GET. */
export function builtAddresses() {
  const routes: Record<string, string> = JSON.parse(read('.next/app-path-routes-manifest.json'));

  return Object.entries(routes)
    .filter(([, path]) => !path.startsWith('/_'))
    .flatMap(([file, path]) => methodsOf(file).map((method) => `${method} ${path}`));
}

function methodsOf(file: string) {
  if (file.endsWith('/page') || file.includes('.webmanifest')) return ['GET'];

  const source = read(`app${file}.ts${existsSync(join(ROOT, `app${file}.ts`)) ? '' : 'x'}`);
  const exports = source.match(/^export .*/gm)?.join('\n') ?? '';

  return exports.match(/\b(GET|POST|PUT|PATCH|DELETE|OPTIONS)\b(?=\(| =|,| })/g) ?? [];
}

/** Each server action by its name in the table, with its id and a page that offers it. */
export function builtActions() {
  const actions: Record<string, BuiltAction> = JSON.parse(
    read('.next/server/server-reference-manifest.json'),
  ).node;

  return new Map(
    Object.entries(actions).map(([id, { filename, exportedName, workers }]) => {
      const folder = withoutGroups(filename).replace(/^app\/|\/actions\.ts$/g, '');
      const pages = Object.keys(workers).map((page) => withoutGroups(page).replace(/^app|\/page$/g, ''));
      const page = pages.find((path) => path === `/${folder}`) ?? pages[0] ?? '';

      return [`${folder} ${exportedName}`, { id, page: page.replace(/\[\w+\]/g, '1') }];
    }),
  );
}
