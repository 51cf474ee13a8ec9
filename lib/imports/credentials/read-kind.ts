// Whether a row is a license or a DEA registration: its own cell says, or else the sheet's headings do.
import type { CredentialKind } from '@/db/types';
import { CREDENTIAL_KINDS } from '@/lib/credentials/credential';
import { type Misread, misread } from '@/lib/spreadsheets/cells/misread';
import type { Table } from '../columns/table';
import { nameKey } from '../names/keys';
import { findHeadedKind } from './headed-kind';
import type { CredentialField, CredentialRow } from './layout';

// These take a `nameKey`.
const DEA = /^(federal)?dea(registration|reg|licen[cs]e|certificate|number)?$/;
const LICENSE =
  /^(?=.)(state)?(vet|veterinary|veterinarian|dvm|vmd)?(medical|medicine|board)?(lic|licen[cs]e|licensure)?$/;

const DEA_NUMBER = /^[a-z][a-z9]\d{7}$/i;

const FIELDS_HEADED_BY_KIND: CredentialField[] = ['number', 'valid_from', 'valid_through'];

export function readKind(row: CredentialRow): CredentialKind | undefined {
  if (row.has('kind')) return row.require('kind', readKindCell);

  const [kind, another] = listHeadedKinds(row.table);
  if (another)
    return row.reject(undefined, "Its columns are partly a license's and partly a DEA registration's.");
  if (kind) return kind;

  return DEA_NUMBER.test(row.text('number'))
    ? row.rejectText('number', 'looks like a DEA number. Add a Kind column that says License or DEA.')
    : 'license';
}

/** What is assumed of a sheet that has no column for the kind, and what of it is not read. */
export function noteKind(table: Table): string[] {
  const [kind = 'license', another] = listHeadedKinds(table);
  if (table.byField.has('kind') || another) return [];

  const other = kind === 'license' ? 'dea' : 'license';
  const hasOther = table.columns.some(
    ({ use, heading }) => use === 'unknown' && findHeadedKind(heading) === other,
  );
  const advice = ` To bring in each ${CREDENTIAL_KINDS[other]} too, import the file again with those columns mapped instead.`;

  return [`With no Kind column, each row is read as a ${CREDENTIAL_KINDS[kind]}.${hasOther ? advice : ''}`];
}

function readKindCell(text: string): CredentialKind | Misread {
  const key = nameKey(text);
  if (DEA.test(key)) return 'dea';

  return LICENSE.test(key)
    ? 'license'
    : misread(text, 'is not a kind that Locum keeps. Write License or DEA.');
}

function listHeadedKinds({ byField }: Table): CredentialKind[] {
  return [
    ...new Set(
      FIELDS_HEADED_BY_KIND.flatMap((field) => findHeadedKind(byField.get(field)?.heading ?? '') ?? []),
    ),
  ];
}
