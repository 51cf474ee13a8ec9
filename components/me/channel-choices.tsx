'use client';

import { type ReactNode, useEffect, useState } from 'react';
import { classes } from '@/components/ui/classes';
import { Notice } from '@/components/ui/notice';
import { MAIL_KINDS, type MailKind } from '@/lib/mail/kinds';
import type { OptionalChannel } from '@/lib/notices/choose-channel';
import { type Choice, type SaveChoice, useChoice } from './use-choice';

const CHANNEL_NAMES: Record<OptionalChannel, string> = { mail: 'Mail', web_push: 'Push' };

/** With large text, the ticks go under their words. */
const ROW = '@max-[14rem]:flex flex-wrap justify-end';

/** It grows with the text, as its heading does. */
const COLUMN = 'min-w-[2.75rem]';

interface Props {
  muted: Record<OptionalChannel, string[]>;
  /** When `muted` was read. */
  readAt: number;
  kinds: MailKind[];
  channels: OptionalChannel[];
  save: SaveChoice;
}

export function ChannelChoices({ kinds, ...shared }: Props): ReactNode {
  // A tap before the page's script has come would move a tick and save nothing.
  const [isReady, setReady] = useState(false);
  useEffect(() => setReady(true), []);

  return (
    <fieldset disabled={!isReady} className="@container min-w-0">
      <table className="w-full text-left text-sm">
        <thead className="text-muted text-xs">
          <tr className={classes(ROW, '*:pb-1 *:font-medium')}>
            <th scope="col" className="w-full">
              Tell me when
            </th>
            {shared.channels.map((channel) => (
              <th key={channel} scope="col" className={classes(COLUMN, 'text-center')}>
                {CHANNEL_NAMES[channel]}
              </th>
            ))}
          </tr>
        </thead>

        <tbody>
          {kinds.map((kind) => (
            <KindRow key={kind} kind={kind} {...shared} />
          ))}
        </tbody>
      </table>
    </fieldset>
  );
}

function KindRow({
  kind,
  muted,
  readAt,
  channels,
  save,
}: Omit<Props, 'kinds'> & { kind: MailKind }): ReactNode {
  const drawn = (channel: OptionalChannel) => ({ channel, kind, isOn: !muted[channel].includes(kind) });
  const choices = {
    mail: useChoice(drawn('mail'), readAt, save),
    web_push: useChoice(drawn('web_push'), readAt, save),
  };
  const problem = choices.mail.problem ?? choices.web_push.problem;

  return (
    <>
      <tr className={classes(ROW, 'border-line border-t')}>
        <th scope="row" className="w-full py-1 pr-1 font-normal">
          {MAIL_KINDS[kind]}
        </th>
        {channels.map((channel) => (
          <td key={channel} className={COLUMN}>
            <Tick label={`${CHANNEL_NAMES[channel]}: ${MAIL_KINDS[kind]}`} choice={choices[channel]} />
          </td>
        ))}
      </tr>

      {problem && (
        <tr>
          <td colSpan={channels.length + 1} className="pb-2">
            <Notice tone="danger">{problem}</Notice>
          </td>
        </tr>
      )}
    </>
  );
}

function Tick({ label, choice }: { label: string; choice: Choice }): ReactNode {
  return (
    <>
      <label className="grid min-h-11 cursor-pointer place-items-center pointer-fine:min-h-9">
        <input
          type="checkbox"
          checked={choice.isOn}
          onChange={({ target }) => choice.choose(target.checked)}
          aria-label={label}
          className="size-5"
        />
      </label>
      <span aria-live="polite" className="sr-only">
        {choice.isSaved && 'Saved'}
      </span>
    </>
  );
}
