import { GeistSans } from 'geist/font/sans';
import type { Metadata, Viewport } from 'next';
import type { ReactNode } from 'react';
import { BackClosesSheets } from '@/components/shell/navigation/back-closes-sheets';
import { UpgradeNotice } from '@/components/shell/upgrade-notice';
import { DemoToolbar } from './demo/toolbar';
// Each page has two error boundaries, which would otherwise bring a copy each.
import '@/components/shell/failure';
import './globals.css';

// Every page depends on who is asking, and the build has no database.
export const dynamic = 'force-dynamic';

export const metadata: Metadata = {
  title: { default: 'Locum', template: '%s · Locum' },
  description: 'Find shifts, see your schedule, and clock in and out.',
  appleWebApp: { title: 'Locum' },
  icons: { icon: '/icon.svg', apple: '/icons/180.png' },
  robots: { index: false },
};

export const viewport: Viewport = {
  viewportFit: 'cover',
  themeColor: [
    { media: '(prefers-color-scheme: light)', color: '#f4f6f5' },
    { media: '(prefers-color-scheme: dark)', color: '#0e1413' },
  ],
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" className={GeistSans.variable} data-build={process.env.LOCUM_BUILD_ID}>
      <body className="flex min-h-dvh flex-col">
        <BackClosesSheets />
        <DemoToolbar />
        <UpgradeNotice />
        {children}
      </body>
    </html>
  );
}
