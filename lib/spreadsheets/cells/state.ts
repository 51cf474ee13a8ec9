import { readState } from '@/lib/geography/states';
import { type Misread, misread } from './misread';

export function readStateCell(text: string): string | Misread {
  return readState(text) ?? misread(text, 'is not a state. Give its name or its two letters, like NC.');
}
