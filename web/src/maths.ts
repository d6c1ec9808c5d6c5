import katex from 'katex';
import 'katex/dist/katex.min.css';
import type { Formula } from './api';
import { html } from './dom';

/** KaTeX would hold the page up over anything longer. */
const longestLatex = 20_000;

/** Falls back on the formula's plain text. */
export function typeset({ latex, text }: Formula, displayMode = false): HTMLElement {
  const element = html(displayMode ? 'div' : 'span', { class: displayMode ? 'display' : 'inline' });
  try {
    if (latex.length > longestLatex) return html('code', {}, text);
    katex.render(latex, element, { displayMode, strict: 'ignore' });
    return element;
  } catch {
    return html('code', {}, text);
  }
}
