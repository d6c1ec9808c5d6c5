import { ask, Latest, Problem, type Block, type Handout, type Reading, type Span, type Subject } from './api';
import { find, html, setBusy } from './dom';
import { defaultDigits } from './link';
import { typeset } from './maths';
import { describe, note } from './measurement';

/** For how many milliseconds the last volume stays, dimmed, before the page says that it is working. */
const patience = 700;

/** The volume and the worked solution. The quickest comes first: digits, then the closed form, then the working. */
export class Results {
  private readonly volume = find('volume', HTMLElement);
  private readonly solution = find('solution', HTMLElement);
  private readonly reading = find('reading', HTMLElement);
  private readonly jobs = new Latest();

  constructor(private readonly onRefusal: (problem: Problem) => void) {}

  /** Stops all work; what is shown no longer belongs to the text. */
  suspend(): void {
    this.jobs.next();
    for (const part of [this.volume, this.reading, this.solution]) setBusy(part, true);
  }

  clear(): void {
    this.jobs.next();
    for (const part of [this.volume, this.reading, this.solution]) put(part);
  }

  async show(subject: Subject, digits: number): Promise<void> {
    this.suspend();
    const signal = this.jobs.next();
    const slow = setTimeout(() => {
      if (!signal.aborted) put(this.volume, pending('Measuring'));
    }, patience);
    const quick = await ask('volume', { ...subject, digits: Math.min(digits, defaultDigits), exact: false }, signal);
    clearTimeout(slow);
    if (quick instanceof Problem) {
      this.onRefusal(quick);
      return;
    }

    put(this.reading, ...(quick.reading ? readAs(quick.reading) : []));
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

    // The search has a time limit, so on a busy machine the one in the working may succeed where the first did not.
    if (!(full instanceof Problem || worked instanceof Problem) && !full.exact && worked.exact) {
      put(this.volume, ...describe(full.volume, { ...full, exact: worked.exact }));
    }
  }
}

function put(element: HTMLElement, ...children: HTMLElement[]): void {
  element.replaceChildren(...children);
  setBusy(element, false);
}

function readAs({ inequalities, notes }: Reading): HTMLElement[] {
  return [html('p', { class: 'note' }, 'Read as ', html('code', {}, inequalities)), ...notes.map((text) => html('p', { class: 'note' }, text))];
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
      return html('p', {}, ...prose(part.spans));
    case 'list':
      return html('ul', {}, ...part.items.map((item) => html('li', {}, ...prose(item))));
    case 'display':
      return typeset(part, true);
  }
}

/** A short formula is tied to what follows it without a space, so that no line begins with a comma or with "-axis". */
function prose(spans: Span[]): (HTMLElement | string)[] {
  const tail = (index: number) => {
    const [part, next] = [spans[index], spans.at(index + 1)];
    return index >= 0 && 'latex' in part && part.text.length <= 20 && next && !('latex' in next) ? next.text.split(' ', 1)[0] : '';
  };
  return spans.map((part, index) => {
    if (!('latex' in part)) return part.text.slice(tail(index - 1).length);
    return tail(index) ? html('span', { class: 'tied' }, typeset(part), tail(index)) : typeset(part);
  });
}
