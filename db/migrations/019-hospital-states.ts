// Only what an address says in so many words. The daily tidying looks up the rest by their ZIP codes.
export const hospitalStates = /* sql */ `
  select set_config('locum.actor_name', 'system', true), set_config('locum.source', 'job', true);

  with states (code, name) as (
    select split_part(entry, ' ', 1), upper(substr(entry, 4))
    from regexp_split_to_table(
      'AL Alabama, AK Alaska, AZ Arizona, AR Arkansas, CA California, CO Colorado, CT Connecticut,
      DE Delaware, DC District of Columbia, FL Florida, GA Georgia, HI Hawaii, ID Idaho, IL Illinois,
      IN Indiana, IA Iowa, KS Kansas, KY Kentucky, LA Louisiana, ME Maine, MD Maryland, MA Massachusetts,
      MI Michigan, MN Minnesota, MS Mississippi, MO Missouri, MT Montana, NE Nebraska, NV Nevada,
      NH New Hampshire, NJ New Jersey, NM New Mexico, NY New York, NC North Carolina, ND North Dakota,
      OH Ohio, OK Oklahoma, OR Oregon, PA Pennsylvania, RI Rhode Island, SC South Carolina,
      SD South Dakota, TN Tennessee, TX Texas, UT Utah, VT Vermont, VA Virginia, WA Washington,
      WV West Virginia, WI Wisconsin, WY Wyoming, AS American Samoa, GU Guam, MP Northern Mariana Islands,
      PR Puerto Rico, VI US Virgin Islands',
      ',\\s*'
    ) entry
  ),
  -- The address, less its country and its ZIP code.
  places as (
    select id, regexp_replace(
      translate(upper(address), E'\\n\\r.', ', '),
      '([\\s,]*\\d{5}([ -]?\\d{4})?)?([\\s,]+(USA?|UNITED STATES( OF AMERICA)?))?[\\s,]*$',
      ''
    ) as place
    from hospitals
    where state = ''
  ),
  endings as (
    select id, trim(substring(place from '[^,]*$')) as ending, place ~ '(^|,)\\s*\\d[^,]*,[^,]*$' as follows_street
    from places
  )
  update hospitals set state = states.code
  from endings, states
  where endings.id = hospitals.id
    -- Straight after the street, Washington is a town.
    and (ending = states.code or ending like '% ' || states.code or (ending = states.name and not follows_street))
    -- On a street's own line these are an alley, a court, a lane, a quarter of town and a way.
    and not (ending ~ '^\\d' and states.code in ('AL', 'CT', 'LA', 'NE', 'WY'));
`;
