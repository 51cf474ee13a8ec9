export const CREDENTIALS = {
  key: 'fake-developer-key',
  email: 'api@example.com',
  password: 'not-a-real-password',
} as const;
