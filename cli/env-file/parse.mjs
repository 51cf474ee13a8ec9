// Plain JavaScript, because it runs before TypeScript can be loaded.
// Node's `parseEnv` and dotenv both drop what they cannot read without a word, and name no lines.

/**
 * @typedef {'hash' | 'afterQuote' | 'unclosed' | 'curly' | 'escape'} Doubt
 *
 * @typedef {object} Entry
 * @property {number} line
 * @property {string} [name] Missing when the line is not `NAME=value`. The value is then the whole line.
 * @property {string} value As Node reads it.
 * @property {Doubt} [doubt] Why its writer may have meant something else.
 * @property {string} [whole] The value if the doubtful character is an ordinary one.
 * @property {string} [comment] From a `#` with a space before it, after an unquoted value.
 */

const BLANK_OR_COMMENT = /^(#|;|\/\/|$)/;
const ASSIGNMENT = /^\s*(?:export\s+)?([\w.-]+)\s*=(.*)$/s;
const QUOTED = /^(["'`])(.*?)\1([^\n]*)/s;

/**
 * @param {string} text
 * @returns {Entry[]}
 */
export function parseEntries(text) {
  const lines = text.split('\n');
  const entries = [];

  for (let index = 0; index < lines.length; index += 1) {
    const content = lines[index] ?? '';
    if (BLANK_OR_COMMENT.test(content.trim())) continue;

    const line = index + 1;
    const [, name, rest = ''] = ASSIGNMENT.exec(content) ?? [];

    if (!name) {
      entries.push({ line, value: content });
    } else if (/^\s*["'`]/.test(rest)) {
      const { lineBreaks, ...reading } = readQuoted(rest.trimStart(), lines.slice(line));
      entries.push({ line, name, ...reading });
      index += lineBreaks;
    } else {
      entries.push({ line, name, ...readUnquoted(rest) });
    }
  }

  return entries;
}

/**
 * @param {string} rest
 * @param {string[]} laterLines
 * @returns {Omit<Entry, 'line'> & { lineBreaks: number }}
 */
function readQuoted(rest, laterLines) {
  const [, quote, inside = '', after = ''] = QUOTED.exec([rest, ...laterLines].join('\n')) ?? [];
  const lineBreaks = inside.split('\n').length - 1;
  const endsCleanly = /^(\s*|\s+#.*|#[^"'`]*)$/.test(after);

  // A quote that is closed in the middle of a later line has most likely met that line's opening quote.
  if (!quote || (lineBreaks > 0 && !endsCleanly)) return { value: rest, doubt: 'unclosed', lineBreaks: 0 };

  const value = quote === '"' ? inside.replaceAll('\\n', '\n') : inside;
  if (!endsCleanly) return { value, doubt: 'afterQuote', whole: withoutComment(rest), lineBreaks };

  return value === inside ? { value, lineBreaks } : { value, doubt: 'escape', whole: inside, lineBreaks };
}

/**
 * @param {string} rest
 * @returns {Omit<Entry, 'line'>}
 */
function readUnquoted(rest) {
  const value = rest.replace(/#.*/s, '').trim();

  if (/^[“”„‘’‚«]/.test(value)) return { value, doubt: 'curly' };
  if (!rest.includes('#') || /^\s*#(\s|$)/.test(rest)) return { value };

  const whole = withoutComment(rest);
  const comment = /\s(#.*)/s.exec(rest)?.[1];

  return { value, whole, comment, doubt: 'hash' };
}

/** @param {string} rest */
function withoutComment(rest) {
  return rest.replace(/\s#.*/s, '').trim();
}
