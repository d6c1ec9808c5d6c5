import { Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { svg } from '../dom';
import { axisNames } from '../slicing/cut';
import type { Viewer } from './viewer';

const turn = Math.PI / 18;
const zoomStep = 1.2;

/** Lets the pointer and the keyboard move the camera, and keeps the picture at its frame's size. Returns the way to ask for a new picture. */
export function steer(viewer: Viewer, frame: HTMLElement, compass: SVGElement): () => void {
  const { camera, canvas } = viewer;
  const controls = new OrbitControls(camera, canvas);
  Object.assign(controls, { enablePan: false, enableZoom: false, minZoom: 0.5, maxZoom: 20 });

  let isRequested = false;
  const redraw = () => {
    if (isRequested) return;
    isRequested = true;
    requestAnimationFrame(() => {
      isRequested = false;
      viewer.render();
      drawCompass(viewer, compass);
    });
  };

  // The wheel and an upward swipe scroll the page, until the picture has the focus.
  const setFocus = (hasFocus: boolean) => {
    controls.enableZoom = hasFocus;
    canvas.style.touchAction = hasFocus ? 'none' : 'pan-y';
  };
  setFocus(false);
  canvas.addEventListener('focus', () => setFocus(true));
  canvas.addEventListener('blur', () => setFocus(false));

  const zoom = (factor: number) => (camera.zoom *= factor);
  const keys: Partial<Record<string, () => unknown>> = {
    ArrowLeft: () => controls.rotateLeft(-turn),
    ArrowRight: () => controls.rotateLeft(turn),
    ArrowUp: () => controls.rotateUp(-turn),
    ArrowDown: () => controls.rotateUp(turn),
    '+': () => zoom(zoomStep),
    '=': () => zoom(zoomStep),
    '-': () => zoom(1 / zoomStep),
    Home: () => viewer.resetCamera(),
  };
  canvas.addEventListener('keydown', (event) => {
    const action = keys[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
    controls.update();
    redraw();
  });

  controls.addEventListener('change', redraw);
  new ResizeObserver(() => {
    viewer.resize(frame.clientWidth, frame.clientHeight, Math.min(devicePixelRatio, 2));

    // Resizing clears the canvas, so waiting for the next frame would show it blank.
    viewer.render();
    drawCompass(viewer, compass);
  }).observe(frame);
  return redraw;
}

function drawCompass({ camera }: Viewer, compass: SVGElement): void {
  compass.replaceChildren(
    ...axisNames.flatMap((name, axis) => {
      const { x, y } = new Vector3().setComponent(axis, 1).transformDirection(camera.matrixWorldInverse);
      const outside = 24 + 8 / Math.max(Math.hypot(x, y), 0.2);
      return [svg('line', { x2: 24 * x, y2: -24 * y }), svg('text', { x: outside * x, y: 4 - outside * y, class: 'variable' }, name)];
    }),
  );
}
