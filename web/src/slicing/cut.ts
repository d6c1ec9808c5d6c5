import type { Vector3 } from 'three';
import type { Body } from '../view/body';

export const axisNames = ['x', 'y', 'z'];

/** A closed path that ends with its first point and has the solid on its left. Each colour is that of the step after its point. */
export type Loop = { point: Vector3; colour: number }[];

export interface Slice {
  axis: number;
  height: number;
  loops: Loop[];
  area: number;
}

/** Cuts the mesh by a plane across an axis. At the solid's ends, the slice is the one just inside. */
export function cut(body: Body, axis: number, at: number): Slice {
  const [low, high] = body.range(axis);
  const height = Math.min(Math.max(at, low + 1e-7 * (high - low)), high - 1e-7 * (high - low));
  const { points, shape } = body;
  const heights = points.map((point) => point.getComponent(axis));

  // The mesh is closed and oriented, so an edge that rises through the plane in one triangle falls in the next.
  const steps = new Map<number, { point: Vector3; colour: number; next: number }>();
  for (let first = 0; first < shape.triangles.length; first += 3) {
    let [falling, rising, point] = [-1, -1, points[0]];
    for (let corner = 0; corner < 3; corner++) {
      const from = shape.triangles[first + corner];
      const to = shape.triangles[first + ((corner + 1) % 3)];
      if (heights[from] > height === heights[to] > height) continue;
      if (heights[to] > height) {
        rising = from * points.length + to;
      } else {
        falling = to * points.length + from;
        point = points[to].clone().lerp(points[from], (height - heights[to]) / (heights[from] - heights[to]));
      }
    }

    if (falling >= 0) steps.set(falling, { point, colour: body.colours[first / 3], next: rising });
  }

  const loops: Loop[] = [];
  for (const start of steps.keys()) {
    const loop: Loop = [];
    for (let key = start, step; (step = steps.get(key)); key = step.next) {
      steps.delete(key);
      loop.push(step);
    }

    loops.push([...loop, loop[0]]);
  }

  return { axis, height, loops, area: Math.max(0, loops.reduce((sum, loop) => sum + areaOf(loop, axis), 0)) };
}

/** Negative for a hole. */
export function areaOf(loop: Loop, axis: number): number {
  const spokes = loop.map(({ point }) => point.clone().sub(loop[0].point));
  return spokes.slice(1).reduce((sum, spoke, index) => sum + spokes[index].cross(spoke).getComponent(axis), 0) / 2;
}
