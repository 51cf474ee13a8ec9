import { type ReactNode, useEffect, useRef } from 'react';
import { Notice } from '../notice';
import { FORM_RESTORED } from './upgrade';

export function RestoredNotice({ wasUnanswered }: { wasUnanswered: boolean }): ReactNode {
  const notice = useRef<HTMLDivElement>(null);

  useEffect(() => {
    notice.current?.scrollIntoView({ block: 'center' });
    window.dispatchEvent(new Event(FORM_RESTORED));
  }, []);

  return (
    <div ref={notice} className="col-span-full w-full">
      <Notice>
        <p className="font-semibold">Locum was updated, so this page reloaded</p>
        <p>
          {wasUnanswered
            ? 'What you entered is still here. An earlier try got no answer and may have been saved, so check before you send it again.'
            : 'Nothing was sent. What you entered is still here: check it, then send it.'}
        </p>
      </Notice>
    </div>
  );
}
