import type { Surface } from './read-surface';

/** A sentence for each thing in `released` that a caller can no longer use as they did. */
export function listBreaks(released: Surface, present: Surface) {
  return Object.entries(released).flatMap(([kind, entries]) =>
    Object.entries(entries).flatMap(([name, before]) => {
      const now = present[kind]?.[name];
      if (!now) return `${kind}: ${name} is gone`;

      const isCompatible = now.length >= before.length && countRequired(now) <= countRequired(before);

      return isCompatible ? [] : `${kind}: ${name} took (${before.join(', ')}) and takes (${now.join(', ')})`;
    }),
  );
}

function countRequired(parameters: string[]) {
  return parameters.filter((parameter) => !parameter.endsWith('?')).length;
}
