import { ask, Latest, pause, Problem, type Subject } from '../api';
import { find, html, setBusy } from '../dom';
import { describe, digits, line, note } from '../measurement';
import type { Body } from '../view/body';
import { axisNames, cut, type Slice } from './cut';
import { drawGraph, drawSection } from './plots';

const slidingPause = 250;
const areaDigits = 12;

/** The slider and what goes with it. While it moves, all comes from the mesh; once it rests, the server measures the true slice. */
export class SlicePanel {
  slice: Slice | null = null;

  private readonly panel = find('slicing', HTMLElement);
  private readonly slider = find('height', HTMLInputElement);
  private readonly plane = find('plane', HTMLOutputElement);
  private readonly section = find('section', SVGSVGElement);
  private readonly graph = find('graph', SVGSVGElement);
  private readonly area = find('area', HTMLElement);
  private readonly jobs = new Latest();
  private axis = 2;

  /** Where the slider stands between its ends, which it keeps from solid to solid. */
  private fraction = 0.75;

  /** The slider counts steps of 10^exponent, so each of its planes is a short decimal that the server reads exactly. */
  private current: { subject: Subject; body: Body; exponent: number; mark: (slice: Slice) => void } | null = null;

  constructor(onMove: () => void) {
    this.slider.addEventListener('input', () => {
      const [min, max] = [Number(this.slider.min), Number(this.slider.max)];
      this.fraction = (this.slider.valueAsNumber - min) / (max - min);
      void this.move();
      onMove();
    });
    find('axes', HTMLElement).addEventListener('change', ({ target }) => {
      this.axis = Number((target as HTMLInputElement).value);
      if (this.current) this.show(this.current.subject, this.current.body);
      onMove();
    });
  }

  suspend(): void {
    this.jobs.next();
    this.current = null;
    setBusy(this.panel, true);
  }

  clear(): void {
    this.suspend();
    [this.slice, this.slider.disabled] = [null, true];
    for (const part of [this.plane, this.section, this.graph, this.area]) part.replaceChildren();
  }

  show(subject: Subject, body: Body): void {
    const [low, high] = body.range(this.axis);
    const exponent = Math.floor(Math.log10((high - low) / 40));
    const [min, max] = [Math.ceil(low / 10 ** exponent - 0.1), Math.floor(high / 10 ** exponent + 0.1)];
    Object.assign(this.slider, { min, max, value: Math.round(min + this.fraction * (max - min)), disabled: false });
    this.current = { subject, body, exponent, mark: drawGraph(this.graph, body, this.axis) };
    setBusy(this.panel, false);
    void this.move();
  }

  private async move(): Promise<void> {
    if (this.current === null) return;
    const { subject, body, exponent, mark } = this.current;
    const height = Number(`${this.slider.value}e${exponent}`);
    const [name, shown] = [axisNames[this.axis], String(height).replace(/^-/, '−')];
    this.slice = cut(body, this.axis, height);
    drawSection(this.section, body, this.slice);
    mark(this.slice);
    this.plane.replaceChildren(html('var', {}, name), ` = ${shown}`);
    this.slider.setAttribute('aria-valuetext', `${name} = ${shown}`);

    const title = html('h3', {}, html('var', {}, 'A'), `(${shown})`);
    const rough = line(digits(`≈ ${this.slice.area.toPrecision(3)}`), 'approximate');
    this.area.replaceChildren(title, rough);
    const signal = this.jobs.next();
    await pause(slidingPause, signal);
    const answer = await ask('slice', { ...subject, at: `${name}=${height}`.replace('+', ''), digits: areaDigits }, signal);
    this.area.replaceChildren(title, ...(answer instanceof Problem ? [rough, note(answer.message)] : describe(answer.area, answer)));
  }
}
