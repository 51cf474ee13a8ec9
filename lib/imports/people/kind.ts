import type { Kind } from '../kind';
import { PEOPLE_LAYOUT, type PersonField } from './layout';
import { planPeople } from './plan';

export const PEOPLE: Kind<PersonField> = { layout: () => PEOPLE_LAYOUT, plan: planPeople };
