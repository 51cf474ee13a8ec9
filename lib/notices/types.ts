import { expiryNotice } from '@/lib/credentials/warn-of-expiries';
import { REQUEST_NOTICES } from '@/lib/doctor-requests/news/notices';
import { newAddressNotice } from '@/lib/hospitals/new-address/notice';
import { ZONE_NOTICES } from '@/lib/hospitals/zone-change/notices';
import { addressTroubleNotice, feedEndedNotice } from '@/lib/people/sign-in-address/notices';
import { newShiftsNotice } from '@/lib/saved-searches/notice';
import { managerChangeNotice } from '@/lib/shifts/hospital/change-notice';
import { HOSPITAL_REQUEST_NOTICES } from '@/lib/shifts/hospital/request-notices';
import { SHIFT_NOTICES } from '@/lib/shifts/news/notices';
import { RELEASE_NOTICES } from '@/lib/shifts/news/release-notices';
import { takeRefusedNotice } from '@/lib/shifts/takes/roster-refusals';
import { STAFFING_NOTICES } from '@/lib/staffing/notices';
import { correctionNotice } from '@/lib/time-clock/notices/correction';
import { missedClockOutNotice } from '@/lib/time-clock/notices/missed-clock-out';
import type { NoticeKind, NoticeType } from './notice';
import { staleScansNotice } from './stale-scans';

/** How each kind of notice is checked and worded. */
export const NOTICE_TYPES: { [Kind in NoticeKind]: NoticeType<Kind> } = {
  ...SHIFT_NOTICES,
  ...RELEASE_NOTICES,
  ...REQUEST_NOTICES,
  ...ZONE_NOTICES,
  ...STAFFING_NOTICES,
  ...HOSPITAL_REQUEST_NOTICES,
  'new-shifts': newShiftsNotice,
  'hospital-moved': newAddressNotice,
  'manager-change': managerChangeNotice,
  'credential-expiring': expiryNotice,
  'take-refused': takeRefusedNotice,
  'missed-clock-out': missedClockOutNotice,
  'correction-answered': correctionNotice,
  'address-trouble': addressTroubleNotice,
  'feed-ended': feedEndedNotice,
  'stale scans': staleScansNotice,
};
