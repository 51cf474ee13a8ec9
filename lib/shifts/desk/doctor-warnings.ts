import type { Finding } from '../booking/rule';

export function listWarnings(findings: Finding[]): string[] {
  return findings.filter(({ severity }) => severity === 'warning').map(({ sentence }) => sentence);
}
