import { applyEntries } from '@/cli/env-file/apply';
import { decodeText } from '@/cli/env-file/decode.mjs';
import { parseEntries } from '@/cli/env-file/parse.mjs';
import type { Environment } from '@/lib/settings/settings';

/** What a command finds in its environment, and what it says, given a `.env` with this content. */
export function load(content: string | Buffer, given: Environment = {}) {
  const environment = { ...given };
  const warnings = applyEntries(parseEntries(decodeText(Buffer.from(content))), environment);

  return { environment, warnings };
}
