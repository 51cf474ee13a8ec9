export const audit = /* sql */ `
  create table audits (
    id bigint generated always as identity primary key,
    table_name text not null,
    record_id bigint not null,
    event text not null check (event in ('created', 'updated', 'deleted')),
    old_values jsonb,
    new_values jsonb,
    -- For searching: whom and where the record concerns.
    person_id bigint,
    hospital_id bigint,

    -- The defaults read what the writer's transaction said of itself. Hand-typed SQL says nothing.
    actor_id bigint default nullif(current_setting('locum.actor_id', true), '')::bigint,
    actor_name text not null default coalesce(nullif(current_setting('locum.actor_name', true), ''), session_user),
    source text not null default coalesce(nullif(current_setting('locum.source', true), ''), 'sql'),
    request_id text default nullif(current_setting('locum.request_id', true), ''),
    url text default nullif(current_setting('locum.url', true), ''),
    ip_address text default nullif(current_setting('locum.ip_address', true), ''),
    user_agent text default nullif(current_setting('locum.user_agent', true), ''),
    transaction_id bigint not null default txid_current(),
    created_at timestamptz not null default now()
  );

  create index audits_by_record on audits (table_name, record_id, id);

  -- An index by hand, since none of PostgreSQL's can list one field's changes in order of time.
  create table audit_fields (
    field text not null,
    created_at timestamptz not null,
    audit_id bigint not null,
    primary key (field, created_at, audit_id)
  );

  create function refuse_statement() returns trigger language plpgsql as $$
  begin
    raise exception '% on % is refused: %', tg_op, tg_table_name, tg_argv[0] using errcode = 'insufficient_privilege';
  end $$;

  create trigger append_only before update or delete or truncate on audits
    for each statement execute function refuse_statement('the audit trail can only be added to');
  alter table audits enable always trigger append_only;

  create function audit_person(table_name name, record jsonb) returns bigint language sql immutable
    return coalesce(record ->> 'doctor_id', record ->> 'person_id', case table_name when 'people' then record ->> 'id' end)::bigint;

  create function audit_hospital(table_name name, record jsonb) returns bigint language sql immutable
    return coalesce(record ->> 'hospital_id', case table_name when 'hospitals' then record ->> 'id' end)::bigint;

  -- Each function's arguments are the columns to leave out. The fixed zone makes an instant read the same
  -- whichever session wrote it.
  create function audit_inserts() returns trigger language plpgsql set timezone = 'UTC' as $$
  begin
    insert into audits (table_name, record_id, event, new_values, person_id, hospital_id)
    select tg_table_name, id, 'created', is_now, audit_person(tg_table_name, is_now), audit_hospital(tg_table_name, is_now)
    -- The offset keeps the JSON from being built again for each of its uses.
    from (select added.id, to_jsonb(added) - coalesce(tg_argv, '{}') as is_now from added offset 0) records;
    return null;
  end $$;

  create function audit_deletes() returns trigger language plpgsql set timezone = 'UTC' as $$
  begin
    insert into audits (table_name, record_id, event, old_values, person_id, hospital_id)
    select tg_table_name, id, 'deleted', was, audit_person(tg_table_name, was), audit_hospital(tg_table_name, was)
    from (select removed.id, to_jsonb(removed) - coalesce(tg_argv, '{}') as was from removed offset 0) records;
    return null;
  end $$;

  create function audit_update() returns trigger language plpgsql set timezone = 'UTC' as $$
  declare
    was jsonb := to_jsonb(old);
    is_now jsonb := to_jsonb(new) - coalesce(tg_argv, '{}');
  begin
    with noted as (
      insert into audits (table_name, record_id, event, old_values, new_values, person_id, hospital_id)
      select
        tg_table_name, new.id, 'updated', jsonb_object_agg(key, was -> key), jsonb_object_agg(key, value),
        coalesce(audit_person(tg_table_name, is_now), audit_person(tg_table_name, was)),
        coalesce(audit_hospital(tg_table_name, is_now), audit_hospital(tg_table_name, was))
      from jsonb_each(is_now)
      where value is distinct from was -> key
      having count(*) > 0
      returning id, created_at, new_values
    )
    insert into audit_fields select jsonb_object_keys(new_values), created_at, id from noted;
    return null;
  end $$;

  -- Call it for each new table, and again after adding a column. The update trigger names the audited columns,
  -- so a write that changes none of them never reaches the costly JSON comparison.
  create procedure audit_table(target regclass, exempt text[] default '{}') language plpgsql as $$
  declare
    arguments text := (select string_agg(quote_literal(name), ', ') from unnest(exempt) name);
    audited text;
    before_row text;
    after_row text;
  begin
    select
      string_agg(format('%I', attname), ', ' order by attnum),
      string_agg(format('old.%I', attname), ', ' order by attnum),
      string_agg(format('new.%I', attname), ', ' order by attnum)
    into audited, before_row, after_row
    from pg_attribute
    where attrelid = target and attnum > 0 and not attisdropped and attname <> all (exempt);

    execute format(
      'create or replace trigger audit_inserts after insert on %s referencing new table as added
       for each statement execute function audit_inserts(%s)', target, arguments);
    execute format(
      'create or replace trigger audit_deletes after delete on %s referencing old table as removed
       for each statement execute function audit_deletes(%s)', target, arguments);
    execute format(
      'create or replace trigger audit_update after update of %s on %s
       for each row when (row(%s) is distinct from row(%s)) execute function audit_update(%s)',
      audited, target, before_row, after_row, arguments);
    execute format(
      'create or replace trigger no_truncate before truncate on %s
       for each statement execute function refuse_statement(%L)', target, 'it would leave no audit trail; use DELETE');
  end $$;
`;
