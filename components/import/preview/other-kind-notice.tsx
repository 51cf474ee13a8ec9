import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import type { KindName } from '@/lib/imports/preview';

interface Props {
  asked: KindName;
  likelier: KindName;
  onSwitch(): void;
}

export function OtherKindNotice({ asked, likelier, onSwitch }: Props): ReactNode {
  return (
    <Notice tone="warning">
      <p>{`This looks like a file of ${likelier}, not of ${asked}.`}</p>
      <Button size="small" className="mt-2" onClick={onSwitch}>
        {`Preview it as ${likelier}`}
      </Button>
    </Notice>
  );
}
