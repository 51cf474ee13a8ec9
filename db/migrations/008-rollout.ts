export const rollout = /* sql */ `
  create type rollout_stage as enum ('off', 'admins', 'alpha', 'beta', 'percentage', 'everyone');
  create type rollout_circle as enum ('alpha', 'beta');

  alter table people add column circle rollout_circle;

  create table rollouts (
    id bigint generated always as identity primary key,
    feature text not null unique,
    stage rollout_stage not null default 'admins',
    percentage integer not null default 0 check (percentage between 0 and 100)
  );

  -- People who are let in or held back by name, whatever the stage.
  create table rollout_exceptions (
    id bigint generated always as identity primary key,
    feature text not null references rollouts (feature),
    person_id bigint not null references people,
    is_let_in boolean not null,
    unique (person_id, feature)
  );

  -- Kept to the hour at most, so that looking at a page is seldom a write.
  create table feature_uses (
    feature text not null references rollouts (feature),
    person_id bigint not null references people,
    used_at timestamptz not null,
    primary key (person_id, feature)
  );

  call audit_table('people');
  call audit_table('rollouts');
  call audit_table('rollout_exceptions');

  select set_config('locum.actor_name', 'system', true), set_config('locum.source', 'command', true);
  insert into rollouts (feature) values ('shift-shopping'), ('schedule'), ('calendar-feed'), ('time-clock'), ('emails');
`;
