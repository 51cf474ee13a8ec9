import type { MetadataRoute } from 'next';

export default function manifest(): MetadataRoute.Manifest {
  return {
    name: 'Locum',
    short_name: 'Locum',
    description: 'Find shifts, see your schedule, and clock in and out.',
    start_url: '/',
    display: 'standalone',
    background_color: '#f4f6f5',
    theme_color: '#0b6b5a',
    icons: [
      { src: '/icons/192.png', sizes: '192x192', type: 'image/png' },
      { src: '/icons/512.png', sizes: '512x512', type: 'image/png' },
      { src: '/icons/512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
    ],
  };
}
