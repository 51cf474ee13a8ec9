// Next puts NEXT_SERVER_ACTIONS_ENCRYPTION_KEY to two uses, and reads it anew for each, so each gets its own value.
import { createHash, createHmac } from 'node:crypto';

/**
 * While building, it salts the ids of server actions. They are no secret, since every action checks who is asking.
 * They change with the source on purpose: a new action would read a checkbox that an old form lacks as unticked.
 */
export function actionIdSalt(buildId: string): string {
  return createHash('sha256').update(`server action ids ${buildId}`).digest('base64');
}

/** While serving, it encrypts what an action's closure sends through the browser, in place of the build's value. */
export function actionEncryptionKey(authSecret: string): string {
  return createHmac('sha256', authSecret).update('server action closures').digest('base64');
}
