export const lateTakes = /* sql */ `
  alter table takes
    -- The doctor's shifts that are known not to have come of this take, such as those that they had when it was sent.
    add column unrelated_shift_ids bigint[],
    -- When it was refused for want of any sign that it had landed. It stays set if the take turns up later.
    add column given_up_at timestamptz;

  create index takes_given_up on takes (given_up_at) where given_up_at is not null;

  call audit_table('takes', '{check_at, unrelated_shift_ids}');
`;
