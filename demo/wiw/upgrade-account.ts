import type { Account } from './records';

/** Gives an account that an earlier release saved the lists that have been added since. */
export function upgradeAccount(account: Account): Account {
  account.shiftBreaks ??= [];

  return account;
}
