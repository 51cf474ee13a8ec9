import type { ReactNode } from 'react';
import { ActionForm, type FormAction } from '@/components/ui/action-form';
import { classes } from '@/components/ui/classes';
import { SubmitButton } from '@/components/ui/submit-button';
import { MAIL_KINDS, type MailKind } from '@/lib/mail/kinds';
import { nameChoice, type OptionalChannel } from '@/lib/notices/choose-channels';
import type { Person } from '@/lib/people/person';

const CHANNEL_NAMES: Record<OptionalChannel, string> = { mail: 'Mail', web_push: 'Push' };

/** With large text, the ticks go under their words. */
const ROW = '@max-[14rem]:flex flex-wrap justify-end';

interface Props {
  person: Pick<Person, 'muted_mail' | 'muted_web_push'>;
  kinds: MailKind[];
  channels: OptionalChannel[];
  save: FormAction;
}

export function ChannelChoices({ person, kinds, channels, save }: Props): ReactNode {
  return (
    <ActionForm id="channels" action={save} className="@container flex flex-col items-start gap-3">
      <table className="w-full text-left text-sm">
        <thead className="text-muted text-xs">
          <tr className={classes(ROW, '*:pb-1 *:font-medium')}>
            <th scope="col" className="w-full">
              Tell me when
            </th>
            {channels.map((channel) => (
              <th key={channel} scope="col" className="min-w-11 text-center">
                {CHANNEL_NAMES[channel]}
              </th>
            ))}
          </tr>
        </thead>

        <tbody>
          {kinds.map((kind) => (
            <tr key={kind} className={classes(ROW, 'border-line border-t')}>
              <th scope="row" className="w-full py-1 pr-1 font-normal">
                {MAIL_KINDS[kind]}
              </th>
              {channels.map((channel) => (
                <td key={channel}>
                  <Tick channel={channel} kind={kind} isOn={!person[`muted_${channel}`].includes(kind)} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>

      <SubmitButton variant="secondary" className="max-w-full">
        Save choices
      </SubmitButton>
    </ActionForm>
  );
}

function Tick({
  channel,
  kind,
  isOn,
}: {
  channel: OptionalChannel;
  kind: MailKind;
  isOn: boolean;
}): ReactNode {
  const choice = nameChoice(channel, kind);

  // The key redraws a tick whose choice was changed elsewhere, so that it and `was` agree.
  return (
    <label
      key={String(isOn)}
      className="grid min-h-11 min-w-11 cursor-pointer place-items-center pointer-fine:min-h-9"
    >
      <input
        type="checkbox"
        name="wanted"
        value={choice}
        defaultChecked={isOn}
        aria-label={`${CHANNEL_NAMES[channel]}: ${MAIL_KINDS[kind]}`}
        className="size-5"
      />
      {isOn && <input type="hidden" name="was" value={choice} />}
    </label>
  );
}
