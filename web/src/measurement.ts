import type { Formula, Measurement } from './api';
import { html, sentence } from './dom';
import { typeset } from './maths';

/** A closed form with more characters is set smaller. */
const longFormula = 24;

const meanings = {
  derived: 'Found in exact arithmetic: no step rests on an estimate or a guess.',
  recognised: 'Matches the digits, which is not a proof.',
  proven: 'The error bound is rigorous.',
  estimated: 'The error is estimated from how the quadrature converges.',
  approximate: 'Cut from the mesh.',
};

/** One line of a result, with the word that says what it rests on. */
export function line(value: HTMLElement, label: keyof typeof meanings): HTMLElement {
  return html('div', { class: 'line' }, value, html('span', { class: `label ${label}`, title: meanings[label] }, label));
}

export function digits(text: string): HTMLElement {
  return html('span', { class: 'digits' }, text);
}

export function note(message: string): HTMLElement {
  return html('p', { class: 'note' }, sentence(message));
}

function formula({ text, latex }: Formula): HTMLElement {
  return text.length > longFormula
    ? html('span', { class: 'formula long' }, typeset({ text, latex }))
    : html('span', { class: 'formula' }, typeset({ text, latex: `\\displaystyle ${latex}` }));
}

/** The closed form if there is one, then the digits. */
export function describe(value: string | null, { exact, radius, bound, complete, digits: reached, times }: Measurement): HTMLElement[] {
  if (value === null) return [note('out of time before the first digit; allow more with --time-limit')];
  const number = complete || radius === null ? value : `(${value} ± ${radius})`;
  return [
    ...(exact ? [line(formula(exact), exact.status)] : []),
    line(digits(times ? `${number} × ${times.replaceAll('**', '^')}` : number), bound),
    ...(complete ? [] : [note(`out of time after ${reached} digits; allow more with --time-limit`)]),
  ];
}
