export const notices = /* sql */ `
  -- Set for a notice, which is worded and addressed when it is sent. Other messages carry all that they need.
  alter table outbox add column person_id bigint references people;

  create index outbox_notices on outbox (person_id, id) where person_id is not null and state in ('waiting', 'parked');

  -- By trigger, so that it happens whichever app the address was corrected in.
  create function retry_notices() returns trigger language plpgsql as $$
  begin
    update outbox set state = 'waiting', attempts = 0, due_at = now()
    where person_id = new.id and state in ('waiting', 'parked') and attempts > 0;

    if found then
      perform pg_notify('jobs', 'deliver-outbox ' || txid_current());
    end if;

    return null;
  end $$;

  create trigger retry_notices after update of email on people for each row
  when (old.email is distinct from new.email)
  execute function retry_notices();
`;
