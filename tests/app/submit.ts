import { builtActions } from './build';

let actions: ReturnType<typeof builtActions> | undefined;

/** A server action, as a form posts it. */
export function submit(
  url: string,
  action: string,
  path: string,
  fields: Record<string, string>,
  cookie = '',
) {
  actions ??= builtActions();

  const body = new FormData();
  body.set(`$ACTION_ID_${actions.get(action)?.id}`, '');
  for (const [name, value] of Object.entries(fields)) body.set(name, value);

  return fetch(`${url}${path}`, {
    method: 'POST',
    body,
    headers: { cookie, origin: url },
    redirect: 'manual',
  });
}
