// Tokens and codes are stored as hashes, so a copy of the database signs nobody in.
export const signIn = /* sql */ `
  create table sign_in_links (
    token_hash text primary key,
    code_hash text not null,
    email text not null,
    return_to text not null,
    expires_at timestamptz not null
  );

  create index sign_in_links_by_email on sign_in_links (email);

  create table sessions (
    token_hash text primary key,
    person_id bigint not null references people,
    expires_at timestamptz not null
  );

  -- The shape that rate-limiter-flexible expects.
  create table rate_limits (
    key varchar(255) primary key,
    points integer not null default 0,
    expire bigint
  );
`;
