export const access = /* sql */ `
  alter table sessions
    add column id bigint generated always as identity unique,
    add column device text,
    add column started_at timestamptz not null default now(),
    add column last_seen_at timestamptz not null default now();

  -- Every session lasts 90 days.
  update sessions set started_at = expires_at - interval '90 days', last_seen_at = expires_at - interval '90 days';
  create index sessions_by_person on sessions (person_id);

  alter table people
    -- The address that When I Work has for an admin, while it is not the one that they sign in with.
    add column new_email text,
    -- When they were last signed out everywhere. Sessions are not audited, so this puts it on the record.
    add column signed_out_at timestamptz;

  call audit_table('people');

  -- By trigger, so that it happens whichever app makes the change, and no later change can undo it.
  create function end_access() returns trigger language plpgsql as $$
  declare
    is_leaving boolean := old.is_active and not new.is_active;
    is_moving boolean := old.email is distinct from new.email;
    -- An admin whose address has gone to someone else needs a session in which to confirm the new one.
    has_to_confirm boolean := new.email is null and new.new_email is not null;
  begin
    delete from sign_in_links where email in (old.email, new.email);

    if is_leaving or (is_moving and not has_to_confirm) or old.signed_out_at is distinct from new.signed_out_at then
      delete from sessions where person_id = new.id;
    end if;

    if is_leaving or is_moving then
      delete from calendar_feeds where person_id = new.id;
    end if;

    return null;
  end $$;

  create trigger end_access after update of is_active, email, signed_out_at on people for each row
  when ((old.is_active, old.email, old.signed_out_at) is distinct from (new.is_active, new.email, new.signed_out_at))
  execute function end_access();

  -- The same for what has happened already.
  select set_config('locum.actor_name', 'system', true), set_config('locum.source', 'job', true);

  delete from calendar_feeds using people where people.id = person_id and not is_active;
  delete from sign_in_links link
  where (select count(*) from people where is_active and email = link.email) <> 1;

  -- Of two who share an address, either may have begun the session.
  delete from sessions using people
  where people.id = person_id and (
    not is_active or exists (select from people other where other.is_active and other.email = people.email and other.id <> people.id)
  );

  update people set email = null
  from wiw_users own, company
  where own.id = people.wiw_id and is_admin and mode is distinct from 'standalone'
    and lower(trim(own.email)) <> people.email
    and exists (select from wiw_users other where lower(trim(other.email)) = people.email);

  update people set new_email = lower(trim(own.email))
  from wiw_users own, company
  where own.id = people.wiw_id and is_admin and mode is distinct from 'standalone'
    and own.email like '%@%' and lower(trim(own.email)) is distinct from people.email;
`;
