// For offline.html: brings the page that was wanted as soon as it can be had, which also sends any waiting punches.

const RETRY_MS = 3000;

async function retry() {
  const answer = await fetch('/manifest.webmanifest', { cache: 'no-store' }).catch(() => undefined);

  if (answer?.ok) location.reload();
  else setTimeout(retry, RETRY_MS);
}

setTimeout(retry, RETRY_MS);

// Someone who is signed out has no kept pages to be sent to.
void caches.match('/schedule', { cacheName: 'locum-pages', ignoreVary: true }).then((copy) => {
  document.querySelector('nav').hidden = !copy;
});
