// One full scan in a process of its own, so that its memory is its own.

import { openDatabase } from '@/db/client';
import { readFullSettings } from '@/lib/settings/settings';
import { scanWhenFree } from '@/lib/wheniwork/scans/scan-when-free';
import { wire } from '@/lib/wiring';
import { timed } from './measure';

const settings = readFullSettings(process.env);
const locum = wire(settings, openDatabase(settings.databaseUrl));

const milliseconds = await timed(() => scanWhenFree(locum.wiw!, 'shifts'));

process.send!({ milliseconds, megabytes: process.resourceUsage().maxRSS / 1024 }, () => process.exit());
