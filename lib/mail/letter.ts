/** An e-mail's content. Every field is plain text, which is escaped here and nowhere else. */
export interface Letter {
  subject: string;
  heading: string;
  paragraphs: string[];
  facts?: [label: string, value: string][];
  /** Shown large, to be typed somewhere. */
  code?: string;
  /** For a letter that tells of several things. */
  sections?: Section[];
  action?: Link;
  /** How to reach the office. It is added at sending. */
  contact?: string;
  footnote: string;
  footLink?: Link;
  /** Its address takes RFC 8058's one-click POST, and leads a browser to a page that asks first. */
  unsubscribe?: Link;
}

type Section = Pick<Letter, 'heading' | 'paragraphs' | 'facts' | 'code' | 'sections' | 'action'>;

interface Link {
  label: string;
  url: string;
}

const RULE = '-'.repeat(30);

export function asText({ contact, footnote, footLink, unsubscribe, ...body }: Letter): string {
  const links = [footLink, unsubscribe].map((link) => link && `${link.label}: ${link.url}`);

  return [...textBlocks(body), contact, footnote, ...links].filter(Boolean).join('\n\n');
}

function textBlocks({
  heading,
  paragraphs,
  facts,
  code,
  sections = [],
  action,
}: Section): (string | undefined)[] {
  return [
    heading,
    ...paragraphs,
    code,
    facts?.map(([label, value]) => `${label}: ${value}`).join('\n'),
    ...sections.flatMap((section) => [RULE, ...textBlocks(section)]),
    action && `${action.label}: ${action.url}`,
  ];
}

// Mail programs drop style sheets, so every style is inline.
const STYLES = {
  body: 'margin:0;padding:24px 12px;background:#f4f6f5;color:#15201d;font:16px/1.5 system-ui,Arial,sans-serif',
  card: 'max-width:480px;margin:0 auto;padding:28px;background:#fff;border-radius:16px',
  heading: 'margin:0 0 16px;font-size:22px;line-height:1.25',
  subheading: 'margin:24px 0 0;padding-top:20px;border-top:1px solid #dde3e1;font-size:18px;line-height:1.25',
  code: 'margin:20px 0;font-size:32px;font-weight:700;letter-spacing:6px',
  label: 'padding:4px 16px 4px 0;color:#56635f;font-weight:400;text-align:left;vertical-align:top',
  value: 'padding:4px 0;white-space:pre-line',
  button:
    'display:inline-block;padding:12px 24px;border-radius:12px;background:#0b6b5a;color:#fff;text-decoration:none',
  contact: 'margin:24px 0 0',
  footnote: 'max-width:480px;margin:16px auto 0;color:#56635f;font-size:13px;text-align:center',
};

export function asHtml({ subject, contact, footnote, footLink, unsubscribe, ...body }: Letter): string {
  const card = [
    `<h1 style="${STYLES.heading}">${escaped(body.heading)}</h1>`,
    ...htmlBlocks(body),
    contact && `<p style="${STYLES.contact}">${escaped(contact)}</p>`,
  ];
  const links = [footLink, unsubscribe].flatMap((link) => (link ? anchor(link, 'color:inherit') : []));

  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escaped(subject)}</title></head>
<body style="${STYLES.body}">
<div style="${STYLES.card}">${card.filter(Boolean).join('\n')}</div>
<p style="${STYLES.footnote}">${escaped(footnote)} ${links.join(' &middot; ')}</p>
</body>
</html>`;
}

function htmlBlocks({ paragraphs, facts, code, sections = [], action }: Section): (string | undefined)[] {
  const rows = facts?.map(
    ([label, value]) =>
      `<tr><th style="${STYLES.label}">${escaped(label)}</th><td style="${STYLES.value}">${escaped(value)}</td></tr>`,
  );

  return [
    ...paragraphs.map((paragraph) => `<p>${escaped(paragraph)}</p>`),
    code && `<p style="${STYLES.code}">${escaped(code)}</p>`,
    rows && `<table>${rows.join('')}</table>`,
    ...sections.flatMap((section) => [
      `<h2 style="${STYLES.subheading}">${escaped(section.heading)}</h2>`,
      ...htmlBlocks(section),
    ]),
    action && `<p style="margin:24px 0 0">${anchor(action, STYLES.button)}</p>`,
  ];
}

function anchor({ label, url }: Link, style: string): string {
  return `<a href="${escaped(url)}" style="${style}">${escaped(label)}</a>`;
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
