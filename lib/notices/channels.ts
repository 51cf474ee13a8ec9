import { emailChannel } from '@/lib/mail/channel';
import { webPushChannel } from '@/lib/web-push/channel';
import type { NoticeChannel } from './channel';
import { inAppChannel } from './in-app/channel';

/** Every notice goes by each of these that reaches its person. */
export const NOTICE_CHANNELS: NoticeChannel[] = [emailChannel, webPushChannel, inAppChannel];
