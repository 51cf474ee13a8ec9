/**
 * Whatever can take seconds: the office's pages and files, imports, and Inngest's calls to run a job. Both processes
 * hold the whole app and check who is asking, so this list decides only which of them does the work.
 */
const WORKER_PATHS = [
  '/admin',
  '/api/audit',
  '/api/directory',
  '/api/hospital/import',
  '/api/import',
  '/api/inngest',
  '/api/staffing',
  '/api/today',
  '/hospital/import',
];

export function isWorkerPath(url = ''): boolean {
  const [path = ''] = url.split('?');

  return WORKER_PATHS.some((start) => path === start || path.startsWith(`${start}/`));
}
