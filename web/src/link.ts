import { Problem, type Subject } from './api';

/** What a link holds. It stands after the #, which browsers do not send anywhere. */
export interface Link extends Subject {
  digits: number;
}

export const defaultDigits = 15;

/** Links must open for ever: a change of format takes a new version, and the old ones are still read. */
const version = '1';

export function writeLink({ text, solid, digits }: Link): string {
  const fields = new URLSearchParams({ v: version });
  if (solid !== null) fields.set('solid', solid);
  if (digits !== defaultDigits) fields.set('digits', String(digits));
  fields.set('text', text);
  return `#${fields.toString()}`;
}

/** Null if the fragment is not a link to a solid. */
export function readLink(fragment: string): Link | Problem | null {
  const fields = new URLSearchParams(fragment.slice(1));
  if (!fields.has('v')) return null;
  if (fields.get('v') !== version) return new Problem('this link is from a later version of Steinmetz');
  return { text: fields.get('text') ?? '', solid: fields.get('solid'), digits: Number(fields.get('digits') ?? defaultDigits) };
}
