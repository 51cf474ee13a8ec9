import type { Kind } from '../kind';
import { type CredentialField, makeLayout } from './layout';
import { planCredentials } from './plan';

export const CREDENTIALS: Kind<CredentialField> = { layout: makeLayout, plan: planCredentials };
