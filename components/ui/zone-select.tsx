import type { ReactNode } from 'react';
import { Select } from './field';
import { Options } from './options';

const ZONES = Intl.supportedValuesOf('timeZone');

export function ZoneSelect({
  name,
  none,
  chosen,
}: {
  name: string;
  none?: string;
  chosen: string | null;
}): ReactNode {
  const zones = chosen && !ZONES.includes(chosen) ? [chosen, ...ZONES] : ZONES;

  return (
    <Select label="Time zone" name={name} defaultValue={chosen ?? ''}>
      <Options none={none} of={zones.map((id) => ({ id, name: id.replaceAll('_', ' ') }))} />
    </Select>
  );
}
