const IS_ABOUT_DRAFT = /* sql */ `(
  kind = 'shift'
  and not payload @> '{"now": {"is_published": true}}'
  and not payload @> '{"was": {"is_published": true}}'
)`;

export const awaitedMessages = /* sql */ `
  -- So that the next message to go is found without reading the drafts that are queued before it.
  create index outbox_awaited on outbox (channel, id) where state = 'waiting' and not ${IS_ABOUT_DRAFT};
  create index outbox_drafts on outbox (channel, id) where state = 'waiting' and ${IS_ABOUT_DRAFT};

  -- A burst comes while the planner takes the outbox for empty, and it would then as soon read all of this one.
  drop index outbox_waiting;
`;
