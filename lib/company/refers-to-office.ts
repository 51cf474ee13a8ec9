const REFERRAL = /\b(call|ask|tell|contact|check with|send|give) the office\b|\bthe office can tell you\b/i;

/** Whether the text sends its reader to the office. A notice or a mail that does is given the office's contact. */
export function refersToOffice(text: string): boolean {
  return REFERRAL.test(text);
}
