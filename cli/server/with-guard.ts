import type { RequestListener } from 'node:http';
import type { Settings } from '@/lib/settings/settings';
import { describeRequest } from './describe-request';
import { guard } from './guard';

/** What every request from outside passes before the app sees it. */
export function withGuard(settings: Settings, app: RequestListener, isDev = false): RequestListener {
  return (request, response) => {
    describeRequest(request, response, settings);
    if (guard(request, response, settings, isDev)) app(request, response);
  };
}
