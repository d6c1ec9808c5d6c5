import { ask, Latest, Problem, type Block, type Handout, type Span, type Subject } from './api';
import { find, html, setBusy } from './dom';
import { defaultDigits } from './link';
import { typeset } from './maths';
import { describe, note } from './measurement';

/** The volume and the worked solution. The quickest comes first: digits, then the closed form, then the working. */
export class Results {
  private readonly volume = find('volume', HTMLElement);
  private readonly solution = find('solution', HTMLElement);
  private readonly jobs = new Latest();

  constructor(private readonly onRefusal: (problem: Problem) => void) {}

  /** Stops all work; what is shown no longer belongs to the text. */
  suspend(): void {
    this.jobs.next();
    setBusy(this.volume, true);
    setBusy(this.solution, true);
  }

  clear(): void {
    this.jobs.next();
    put(this.volume);
    put(this.solution);
  }

  async show(subject: Subject, digits: number): Promise<void> {
    this.suspend();
    const signal = this.jobs.next();
    const quick = await ask('volume', { ...subject, digits: Math.min(digits, defaultDigits), exact: false }, signal);
    if (quick instanceof Problem) {
      this.onRefusal(quick);
      return;
    }

    const first = describe(quick.volume, quick);
    if (!quick.complete) {
      put(this.volume, ...first);
      put(this.solution);
      return;
    }

    put(this.volume, pending('Looking for a closed form'), ...first);
    put(this.solution, html('h2', {}, 'Worked solution'), pending('Working it out'));
    const full = await ask('volume', { ...subject, digits }, signal);
    if (full instanceof Problem) put(this.volume, ...first, note(full.message));
    else put(this.volume, ...describe(full.volume, full), ...(full.exact ? [] : [note('no closed form was found.')]));

    const worked = await ask('explain', subject, signal);
    put(this.solution, html('h2', {}, 'Worked solution'), ...(worked instanceof Problem ? [note(worked.message)] : sections(worked.document)));
  }
}

function put(element: HTMLElement, ...children: HTMLElement[]): void {
  element.replaceChildren(...children);
  setBusy(element, false);
}

function pending(activity: string): HTMLElement {
  return html('p', { class: 'note pending' }, `${activity}…`);
}

function sections(handout: Handout): HTMLElement[] {
  return handout.sections.map(({ heading, blocks }) => html('section', {}, html('h3', {}, heading), html('div', {}, ...blocks.map(block))));
}

function block(part: Block): HTMLElement {
  switch (part.kind) {
    case 'paragraph':
      return html('p', {}, ...part.spans.map(span));
    case 'list':
      return html('ul', {}, ...part.items.map((item) => html('li', {}, ...item.map(span))));
    case 'display':
      return typeset(part, true);
  }
}

function span(part: Span): HTMLElement | string {
  return 'latex' in part ? typeset(part) : part.text;
}
