// Who turned web push on in this browser. It outlasts their session, so that it comes back when they sign in again.

const KEY = 'locum.web-push';

export function hasConsented(personId: number): boolean {
  try {
    return localStorage.getItem(KEY) === String(personId);
  } catch {
    return false;
  }
}

export function noteConsent(personId: number | null): void {
  try {
    if (personId === null) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, String(personId));
  } catch {
    // With no storage, web push works until the subscription or the session ends.
  }
}
