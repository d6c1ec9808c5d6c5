import type { Problem } from './api';
import { find, html, sentence } from './dom';

/** A text area over a copy of its text, which carries the colours and the mark of an error. */
export class Editor {
  private readonly input = find('text', HTMLTextAreaElement);
  private readonly marks = find('marks', HTMLElement);
  private readonly message = find('problem', HTMLElement);

  constructor(onEdit: () => void) {
    this.input.addEventListener('input', () => {
      this.paint(null);
      onEdit();
    });
  }

  get text(): string {
    return this.input.value;
  }

  set text(text: string) {
    this.input.value = text;
    this.report(null);
  }

  report(problem: Problem | null): void {
    const { line = null, column = null } = problem ?? {};
    const hasPlace = line !== null && column !== null;
    this.input.setAttribute('aria-invalid', String(problem !== null));
    this.message.textContent = problem && (hasPlace ? `Line ${line}, column ${column}: ${problem.message}` : sentence(problem.message));
    this.paint(hasPlace ? this.text.split('\n', line - 1).reduce((offset, before) => offset + before.length + 1, column - 1) : null);
  }

  private paint(fault: number | null): void {
    // The extra space gives an empty last line its height, and an error at the end something to mark.
    const text = `${this.text} `;
    if (fault === null) {
      this.marks.replaceChildren(withComments(text));
      return;
    }

    const word = /^(?:[\p{L}\p{N}_.]+|[<>=!]+|.)?/u.exec(text.slice(fault))?.[0] ?? '';
    this.marks.replaceChildren(withComments(text.slice(0, fault)), html('mark', {}, word), withComments(text.slice(fault + word.length)));
  }
}

function withComments(text: string): DocumentFragment {
  const fragment = new DocumentFragment();
  text.split(/(#.*)/).forEach((part, index) => fragment.append(index % 2 === 0 ? part : html('span', { class: 'comment' }, part)));
  return fragment;
}
