/** An e-mail's content. Every field is plain text, which is escaped here and nowhere else. */
export interface Letter {
  subject: string;
  heading: string;
  paragraphs: string[];
  facts?: [label: string, value: string][];
  /** Shown large, to be typed somewhere. */
  code?: string;
  action?: Link;
  footnote: string;
  footLink?: Link;
}

interface Link {
  label: string;
  url: string;
}

export function asText({ heading, paragraphs, facts, code, action, footnote, footLink }: Letter): string {
  return [
    heading,
    ...paragraphs,
    code,
    facts?.map(([label, value]) => `${label}: ${value}`).join('\n'),
    action && `${action.label}: ${action.url}`,
    footnote,
    footLink && `${footLink.label}: ${footLink.url}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

// Mail programs drop style sheets, so every style is inline.
const STYLES = {
  body: 'margin:0;padding:24px 12px;background:#f4f6f5;color:#15201d;font:16px/1.5 system-ui,Arial,sans-serif',
  card: 'max-width:480px;margin:0 auto;padding:28px;background:#fff;border-radius:16px',
  heading: 'margin:0 0 16px;font-size:22px;line-height:1.25',
  code: 'margin:20px 0;font-size:32px;font-weight:700;letter-spacing:6px',
  label: 'padding:4px 16px 4px 0;color:#56635f;font-weight:400;text-align:left;vertical-align:top',
  value: 'padding:4px 0;white-space:pre-line',
  button:
    'display:inline-block;padding:12px 24px;border-radius:12px;background:#0b6b5a;color:#fff;text-decoration:none',
  footnote: 'max-width:480px;margin:16px auto 0;color:#56635f;font-size:13px;text-align:center',
};

export function asHtml({
  subject,
  heading,
  paragraphs,
  facts,
  code,
  action,
  footnote,
  footLink,
}: Letter): string {
  const rows = facts?.map(
    ([label, value]) =>
      `<tr><th style="${STYLES.label}">${escaped(label)}</th><td style="${STYLES.value}">${escaped(value)}</td></tr>`,
  );

  const card = [
    `<h1 style="${STYLES.heading}">${escaped(heading)}</h1>`,
    ...paragraphs.map((paragraph) => `<p>${escaped(paragraph)}</p>`),
    code && `<p style="${STYLES.code}">${escaped(code)}</p>`,
    rows && `<table>${rows.join('')}</table>`,
    action && `<p style="margin:24px 0 0">${anchor(action, STYLES.button)}</p>`,
  ];

  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escaped(subject)}</title></head>
<body style="${STYLES.body}">
<div style="${STYLES.card}">${card.filter(Boolean).join('\n')}</div>
<p style="${STYLES.footnote}">${escaped(footnote)} ${footLink ? anchor(footLink, 'color:inherit') : ''}</p>
</body>
</html>`;
}

function anchor({ label, url }: Link, style: string): string {
  return `<a href="${escaped(url)}" style="${style}">${escaped(label)}</a>`;
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
