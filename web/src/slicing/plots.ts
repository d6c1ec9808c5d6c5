import { svg } from '../dom';
import type { Body } from '../view/body';
import { colourAt } from '../view/palette';
import { axisNames, cut, type Slice } from './cut';

type Scale = (value: number) => number;

const graphSteps = 160;

/** The slice in the frame of the whole solid, each arc in the colour of its surface. */
export function drawSection(target: SVGSVGElement, body: Body, { axis, loops }: Slice): void {
  const { width, height } = target.viewBox.baseVal;
  const [across, up] = [0, 1, 2].filter((other) => other !== axis);
  const [[left, right], [bottom, top]] = [body.range(across), body.range(up)];
  const unit = Math.min((width - 56) / (right - left), (height - 44) / (top - bottom));
  const x: Scale = (value) => width / 2 + unit * (value - (left + right) / 2);
  const y: Scale = (value) => height / 2 + 6 - unit * (value - (bottom + top) / 2);
  const paths = loops.map((loop) => loop.map(({ point }) => pair(x(point.getComponent(across)), y(point.getComponent(up)))));

  const arcs = new Map<number, string>();
  loops.forEach((loop, index) => {
    loop.slice(0, -1).forEach(({ colour }, step) => arcs.set(colour, `${arcs.get(colour) ?? ''}M${paths[index][step]}L${paths[index][step + 1]}`));
  });

  const [x0, y0] = [x(Math.min(Math.max(0, left), right)), y(Math.min(Math.max(0, bottom), top))];
  target.replaceChildren(
    svg('path', { class: 'region', d: paths.map((path) => `M${path.join('L')}Z`).join('') }),
    svg('path', { class: 'axis', d: `M${x(left) - 10},${y0}H${x(right) + 10}M${x0},${y(bottom) + 10}V${y(top) - 10}` }),
    ...[...arcs].map(([colour, d]) => svg('path', { class: 'arc', stroke: colourAt(colour), d })),
    svg('text', { class: 'variable', x: x(right) + 18, y: y0 + 4 }, axisNames[across]),
    svg('text', { class: 'variable', x: x0, y: y(top) - 16 }, axisNames[up]),
  );
}

/** The graph of a slice's area along one axis. Returns the way to mark a slice on it. */
export function drawGraph(target: SVGSVGElement, body: Body, axis: number): (slice: Slice) => void {
  const { width, height } = target.viewBox.baseVal;
  const [low, high] = body.range(axis);
  const slices = Array.from({ length: graphSteps + 1 }, (_, step) => cut(body, axis, low + ((high - low) * step) / graphSteps));
  const most = Math.max(...slices.map(({ area }) => area)) || 1;
  const [left, right, bottom, top] = [40, width - 24, height - 22, 26];
  const x: Scale = (value) => left + ((right - left) * (value - low)) / (high - low);
  const y: Scale = (value) => bottom - ((bottom - top) * value) / most;
  const curve = slices.map((slice) => pair(x(slice.height), y(slice.area))).join('L');
  const marker = svg('g', { class: 'marker' });
  target.replaceChildren(
    ...ticks(0, most).flatMap(([value, label]) => [
      svg('path', { class: 'grid', d: `M${left},${y(value)}H${right}` }),
      svg('text', { x: left - 6, y: y(value) + 4, class: 'end' }, label),
    ]),
    ...ticks(low, high).flatMap(([value, label]) => [
      svg('path', { class: 'axis', d: `M${x(value)},${bottom}v4` }),
      svg('text', { x: x(value), y: bottom + 17 }, label),
    ]),
    svg('path', { class: 'under', d: `M${left},${bottom}L${curve}L${right},${bottom}` }),
    svg('path', { class: 'axis', d: `M${left},${bottom}H${right + 6}` }),
    svg('path', { class: 'curve', d: `M${curve}` }),
    svg('text', { class: 'variable', x: left - 8, y: 13 }, `A(${axisNames[axis]})`),
    svg('text', { class: 'variable', x: right + 15, y: bottom + 4 }, axisNames[axis]),
    marker,
  );
  return ({ height: at, area }) => {
    marker.replaceChildren(svg('path', { d: `M${x(at)},${bottom}V${y(area)}` }), svg('circle', { cx: x(at), cy: y(area), r: 4 }));
  };
}

function pair(x: number, y: number): string {
  return `${x.toFixed(2)},${y.toFixed(2)}`;
}

/** Two to five round numbers in a range, with their labels. */
function ticks(low: number, high: number): [number, string][] {
  const power = 10 ** Math.floor(Math.log10((high - low) / 4.5));
  const step = power * ([1, 2, 5].find((factor) => (high - low) / (factor * power) < 4.5) ?? 10);
  const [first, last] = [Math.ceil(low / step - 0.02), Math.floor(high / step + 0.02)];
  return Array.from({ length: Math.min(last - first + 1, 6) }, (_, index) => {
    const value = Number(((first + index) * step).toPrecision(14));
    const isExtreme = value !== 0 && (step >= 1e4 || step < 1e-3);
    return [value, (isExtreme ? value.toExponential() : String(value)).replace(/^-/, '−').replace('+', '')];
  });
}
