import { ask, Latest, Problem } from './api';
import { find, html } from './dom';
import { Body } from './view/body';
import { Viewer } from './view/viewer';

const files = import.meta.glob<string>(['../../examples/*.solid', '!**/paper*'], { query: '?raw', import: 'default', eager: true });

/** The files of examples/ that the gallery shows, with their titles. */
const titles = {
  revenge: 'Archimedes’ revenge',
  'revenge-pieces': 'Its octant, in five pieces',
  'stella-octangula': 'Stella octangula',
  bicylinder: 'Bicylinder',
  'bicylinder-60-degrees': 'Cylinders at 60°',
  tricylinder: 'Tricylinder',
  viviani: 'Viviani’s solid',
  'ice-cream-cone': 'Ice-cream cone',
  'napkin-ring': 'Napkin ring',
  torus: 'Torus',
  icosahedron: 'Icosahedron',
  'rounded-cube': 'Rounded cube',
};

/** The comment that states the volume is left out, since an edit would make it false. */
export const examples = Object.entries(titles).map(([name, title]) => ({
  title,
  isInPieces: name.endsWith('pieces'),
  text: files[`../../examples/${name}.solid`].replace(/^# Volume:.*\n/m, '').trimEnd(),
}));

const thumbnailPixels = 320;

/** A dialog of examples. Their pictures are computed when it is first opened. */
export class Gallery {
  private readonly dialog = find('gallery', HTMLDialogElement);
  private readonly jobs = new Latest();
  private readonly undrawn = new Map<HTMLCanvasElement, string>();
  private viewer: Viewer | null = null;

  constructor(onChoice: (text: string, isInPieces: boolean) => void) {
    for (const { title, text, isInPieces } of examples) {
      const picture = html('canvas', { width: thumbnailPixels, height: thumbnailPixels, 'aria-hidden': 'true' });
      const button = html('button', {}, picture, title);
      button.addEventListener('click', () => {
        this.dialog.close();
        onChoice(text, isInPieces);
      });
      this.undrawn.set(picture, text);
      find('examples', HTMLElement).append(button);
    }

    find('open-gallery', HTMLElement).addEventListener('click', () => {
      this.dialog.showModal();
      void this.draw(this.jobs.next());
    });
    find('close-gallery', HTMLElement).addEventListener('click', () => this.dialog.close());
    this.dialog.addEventListener('close', () => this.jobs.next());
  }

  private async draw(signal: AbortSignal): Promise<void> {
    const canvas = html('canvas');
    const viewer = (this.viewer ??= Viewer.tryOn(canvas));
    if (viewer === null) return;
    viewer.resize(thumbnailPixels / 2, thumbnailPixels / 2, 2);
    for (const [picture, text] of this.undrawn) {
      const shapes = await ask('shape', { text, solid: null }, signal);
      if (shapes instanceof Problem) return;
      viewer.showWhole(new Body(shapes[0]));
      picture.getContext('2d')?.drawImage(viewer.render(), 0, 0);
      this.undrawn.delete(picture);
    }
  }
}
