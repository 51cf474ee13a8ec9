// Reads what was typed into a form, and types it into the same form on a new page.

type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** By the field's name and, for a tick, its value. */
export type TypedFields = Record<string, string | boolean>;

/**
 * Only the fields that were edited, since the others may have newer values on the new page. Undefined if there are
 * none. A tick is compared with its default, as it may lie outside the form or have been set by "All rows".
 */
export function readFields(form: HTMLFormElement | null, edited: Set<EventTarget>): TypedFields | undefined {
  const fields = listFields(form).filter((field) =>
    isTick(field) ? field.checked !== field.defaultChecked : edited.has(field),
  );
  if (fields.length === 0) return undefined;

  return Object.fromEntries(
    fields.map((field) => [keyFor(field), isTick(field) ? field.checked : field.value]),
  );
}

/** Returns false, and does nothing, if these are another form's fields. */
export function restoreFields(form: HTMLFormElement | null, typed: TypedFields, onDone: () => void): boolean {
  if (!listFields(form).some((field) => keyFor(field) in typed)) return false;

  void fillInOrder(form, typed).then(onDone);
  return true;
}

async function fillInOrder(form: HTMLFormElement | null, typed: TypedFields): Promise<void> {
  // Between fields React gets its turn, since a choice may bring further fields with it.
  for (const [key, value] of Object.entries(typed)) {
    await Promise.resolve();

    const field = listFields(form).find((candidate) => keyFor(candidate) === key);
    if (field) fill(field, value);
  }
}

/** With the events that a person would cause, so that a component which follows the field does so now. */
export function fill(field: Field, value: string | boolean): void {
  if (isTick(field)) {
    if (field.checked !== value && (value || field.type === 'checkbox')) field.click();
    return;
  }

  const isOnOffer = !('options' in field) || [...field.options].some((option) => option.value === value);
  if (field.value === value || !isOnOffer) return;

  // React ignores an event if the value went through the setter that it has put on the element itself.
  Reflect.set(Object.getPrototypeOf(field), 'value', value, field);
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
}

function listFields(form: HTMLFormElement | null): Field[] {
  const secret = '[type=password], [autocomplete=one-time-code]';

  return [...(form?.elements ?? [])].filter((element): element is Field =>
    element.matches(
      `:is(input, select, textarea):is([name], [data-choice]):not([type=hidden], [type=file], ${secret})`,
    ),
  );
}

function isTick(field: Field): field is HTMLInputElement & { type: 'checkbox' | 'radio' } {
  return field.type === 'checkbox' || field.type === 'radio';
}

function keyFor(field: Field): string {
  return isTick(field) ? `${field.name}=${field.value}` : (field.dataset.choice ?? field.name);
}
