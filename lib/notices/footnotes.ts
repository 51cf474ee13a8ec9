export const FOR_ADMINS = 'You get this because you are an admin.';
