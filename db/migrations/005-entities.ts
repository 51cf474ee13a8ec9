const STAMPS = `
    id bigint primary key,
    account_id bigint not null,
    created_at timestamptz,
    updated_at timestamptz,
    synced_at timestamptz`;

export const entities = /* sql */ `
  create table wiw_blocks (${STAMPS},
    location_id bigint not null,
    position_id bigint not null,
    start_time text not null,
    end_time text not null,
    break_time double precision not null,
    color text not null,
    notes text not null
  );

  create table wiw_templates (${STAMPS},
    name text not null,
    description text not null,
    user_id bigint not null,
    start_date timestamptz,
    end_date timestamptz
  );

  create table wiw_template_shifts (${STAMPS},
    template_id bigint not null,
    user_id bigint not null,
    location_id bigint not null,
    position_id bigint not null,
    site_id bigint not null,
    start_time timestamptz,
    end_time timestamptz
  );

  create table wiw_annotations (${STAMPS},
    creator_id bigint not null,
    title text not null,
    message text not null,
    start_date timestamptz not null,
    end_date timestamptz not null,
    locations bigint[] not null,
    all_locations boolean not null,
    business_closed boolean not null,
    no_time_off boolean not null,
    announcement boolean not null
  );

  create table wiw_availability_events (${STAMPS},
    user_id bigint not null,
    type bigint not null,
    start_time timestamptz not null,
    end_time timestamptz,
    all_day boolean not null,
    notes text not null,
    recurrence text not null,
    recurrence_end timestamptz
  );

  create table wiw_requests (${STAMPS},
    user_id bigint not null,
    creator_id bigint not null,
    type_id bigint not null,
    start_time timestamptz not null,
    end_time timestamptz not null,
    hours double precision not null,
    paid boolean not null,
    status bigint not null,
    user_status bigint not null
  );

  create table wiw_request_types (${STAMPS},
    name text not null,
    enabled boolean not null,
    allow_paid boolean not null,
    allow_unpaid boolean not null,
    is_deleted boolean not null
  );

  create table wiw_swaps (${STAMPS},
    user_id bigint not null,
    creator_id bigint not null,
    shift_id bigint not null,
    type bigint not null,
    status bigint not null,
    user_status bigint not null,
    accepted_id bigint not null,
    completed_at timestamptz
  );

  create table wiw_openshift_approval_requests (${STAMPS},
    shift_id bigint not null,
    creator_id bigint not null,
    status bigint not null,
    user_requests jsonb not null
  );

  create table wiw_payrolls (${STAMPS},
    start_date timestamptz not null,
    end_date timestamptz not null,
    is_closed boolean not null
  );

  create table wiw_times (${STAMPS},
    user_id bigint not null,
    creator_id bigint not null,
    shift_id bigint not null,
    location_id bigint not null,
    position_id bigint not null,
    site_id bigint not null,
    start_time timestamptz not null,
    end_time timestamptz,
    notes text not null,
    is_approved boolean not null
  ) with (fillfactor = 50);

  create index wiw_times_by_shift on wiw_times (shift_id);

  create table wiw_punches (${STAMPS},
    time_id bigint not null,
    user_id bigint not null,
    type bigint not null,
    latitude double precision,
    longitude double precision,
    accuracy double precision,
    method_name text not null,
    notes text not null
  ) with (fillfactor = 50);

  create index wiw_punches_by_time on wiw_punches (time_id);

  call audit_table('wiw_blocks', '{updated_at, synced_at}');
  call audit_table('wiw_templates', '{updated_at, synced_at}');
  call audit_table('wiw_template_shifts', '{updated_at, synced_at}');
  call audit_table('wiw_annotations', '{updated_at, synced_at}');
  call audit_table('wiw_availability_events', '{updated_at, synced_at}');
  call audit_table('wiw_requests', '{updated_at, synced_at}');
  call audit_table('wiw_request_types', '{updated_at, synced_at}');
  call audit_table('wiw_swaps', '{updated_at, synced_at}');
  call audit_table('wiw_openshift_approval_requests', '{updated_at, synced_at}');
  call audit_table('wiw_payrolls', '{updated_at, synced_at}');
  call audit_table('wiw_times', '{updated_at, synced_at}');
  call audit_table('wiw_punches', '{updated_at, synced_at}');

  -- Only time off that has been approved.
  create table time_off (
    id bigint generated always as identity primary key,
    wiw_id bigint unique,
    doctor_id bigint not null references people,
    starts_at timestamptz not null,
    ends_at timestamptz not null
  );

  create index time_off_by_doctor on time_off (doctor_id, ends_at);
  call audit_table('time_off');
`;
