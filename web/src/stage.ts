import { ask, Latest, Problem, type Shape, type Subject } from './api';
import { find, html, sentence, setBusy } from './dom';
import { typeset } from './maths';
import { SlicePanel } from './slicing/panel';
import { Body } from './view/body';
import { steer } from './view/controls';
import { colourAt } from './view/palette';
import { Viewer } from './view/viewer';

/** The picture of the solid, its switches, and the slice that goes with it. */
export class Stage {
  private readonly scene = find('scene', HTMLElement);
  private readonly note = find('view-note', HTMLElement);
  private readonly legend = find('legend', HTMLElement);
  private readonly edges = find('show-edges', HTMLInputElement);
  private readonly rulings = find('show-rulings', HTMLInputElement);
  private readonly pieces = find('show-pieces', HTMLInputElement);
  private readonly cut = find('show-cut', HTMLInputElement);
  private readonly viewer = Viewer.tryOn(find('view', HTMLCanvasElement));
  private readonly redraw = this.viewer && steer(this.viewer, this.scene, find('compass', SVGElement));
  private readonly slicing = new SlicePanel(() => this.choose(this.cut));
  private readonly jobs = new Latest();
  private current: { subject: Subject; body: Body } | null = null;
  private isApart = false;

  constructor() {
    for (const layer of [this.edges, this.rulings]) layer.addEventListener('change', () => this.refresh());
    for (const mode of [this.pieces, this.cut]) mode.addEventListener('change', () => this.choose(mode.checked ? mode : null));
  }

  /** Stops all work; what is shown no longer belongs to the text. */
  suspend(): void {
    this.jobs.next();
    this.current = null;
    this.slicing.suspend();
    this.legend.replaceChildren();
    setBusy(this.scene, true);
  }

  /** The last picture stays, faintly, so that the page does not flash while an inequality is half typed. */
  abandon(): void {
    this.suspend();
    this.slicing.clear();
    this.note.textContent = '';
  }

  /** Sets the switches for a new example. */
  begin(isInPieces: boolean): void {
    this.choose(isInPieces ? this.pieces : null);
  }

  async show(subject: Subject): Promise<void> {
    this.note.textContent = 'Drawing…';
    const shapes = await ask('shape', subject, this.jobs.next());
    setBusy(this.scene, false);
    if (shapes instanceof Problem || shapes.length === 0) {
      this.viewer?.showWhole(null);
      this.redraw?.();
      this.slicing.clear();
      this.note.textContent = shapes instanceof Problem ? sentence(shapes.message) : 'The solid is empty or flat, so there is nothing to draw.';
      return;
    }

    this.current = { subject, body: new Body(shapes[0]) };
    this.slicing.show(subject, this.current.body);
    await this.arrange();
  }

  /** The solid is whole, cut or in pieces: one switch turns the other off. */
  private choose(mode: HTMLInputElement | null): void {
    [this.pieces.checked, this.cut.checked] = [mode === this.pieces, mode === this.cut];
    if (this.isApart === this.pieces.checked) this.refresh();
    else void this.arrange();
  }

  private async arrange(): Promise<void> {
    if (this.current === null) return;
    const [{ subject, body }, signal] = [this.current, this.jobs.next()];
    this.isApart = this.pieces.checked;
    this.legend.replaceChildren();
    this.viewer?.showWhole(body);
    this.refresh();
    if (!this.isApart) return;

    this.note.textContent = 'Taking the solid apart…';
    const pieces = await ask('pieces', subject, signal);
    if (pieces instanceof Problem) {
      this.note.textContent = sentence(pieces.message);
      return;
    }

    this.viewer?.showPieces(body, pieces);
    this.refresh();
    await this.name(pieces, subject, signal);
  }

  /** Lists the pieces that have names, and adds each one's volume as it arrives. */
  private async name(pieces: Shape[], subject: Subject, signal: AbortSignal): Promise<void> {
    const entries = pieces.flatMap(({ name }, index) => {
      const swatch = html('span', { class: 'swatch' });
      swatch.style.background = colourAt(index);
      return name === null ? [] : [{ name, item: html('li', {}, swatch, name) }];
    });
    this.legend.replaceChildren(...entries.map(({ item }) => item));
    for (const { name, item } of entries) {
      const answer = await ask('volume', { ...subject, solid: name, digits: 6 }, signal);
      if (answer instanceof Problem || !answer.complete || answer.times) continue;
      item.append(...(answer.exact?.status === 'derived' ? [' = ', typeset(answer.exact)] : [` ≈ ${answer.volume ?? ''}`]));
    }
  }

  private refresh(): void {
    this.viewer?.setLayers({ edges: this.edges.checked, rulings: this.rulings.checked });
    this.redraw?.();
    if (this.current === null) return;
    this.viewer?.setCut(this.cut.checked ? this.slicing.slice : null);
    if (this.viewer === null) this.note.textContent = 'This browser has no WebGL 2, so it cannot draw the solid.';
    else if (this.rulings.checked && this.current.body.shape.rulings.length === 0) this.note.textContent = 'No face of this solid is a ruled quadric.';
    else this.note.textContent = 'Drag or use the arrow keys to turn it.';
  }
}
