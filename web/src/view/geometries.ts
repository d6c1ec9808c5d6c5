import { BufferGeometry, Color, Float32BufferAttribute, ShapeUtils, Vector2, type Vector3 } from 'three';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { areaOf, type Loop, type Slice } from '../slicing/cut';
import type { Body } from './body';
import { colourAt } from './palette';

/** The triangles of a body, in the unit ball of the whole solid: in one colour, or else in one for each surface. */
export function faces(body: Body, whole: Body, colour: number | null): BufferGeometry {
  const { triangles, normals } = body.shape;
  const points = body.points.map((point) => whole.toUnit(point));
  const palette: Color[] = [];
  const colours = new Float32Array(3 * triangles.length);
  triangles.forEach((_, corner) => {
    const place = colour ?? body.colours[Math.floor(corner / 3)];
    (palette[place] ??= new Color(colourAt(place))).toArray(colours, 3 * corner);
  });
  return new BufferGeometry()
    .setFromPoints(triangles.map((index) => points[index]))
    .setAttribute('normal', new Float32BufferAttribute(normals, 3))
    .setAttribute('color', new Float32BufferAttribute(colours, 3));
}

/** Segments, given by their ends in turn. */
export function segments(ends: Vector3[], whole: Body): LineSegmentsGeometry {
  return new LineSegmentsGeometry().setPositions(ends.flatMap((end) => whole.toUnit(end).toArray()));
}

export function endsAlong(path: Vector3[]): Vector3[] {
  return path.slice(1).flatMap((point, index) => [path[index], point]);
}

/** The face that a cut lays open. */
export function cap({ axis, loops }: Slice, whole: Body): BufferGeometry {
  const inner = (loop: Loop) => loop.slice(1).map(({ point }) => whole.toUnit(point));
  const flat = (points: Vector3[]) => points.map((point) => new Vector2(point.getComponent((axis + 1) % 3), point.getComponent((axis + 2) % 3)));
  const rings = loops.map((loop) => ({ area: areaOf(loop, axis), points: inner(loop), holes: [] as Vector3[][] }));
  const outlines = rings.filter(({ area }) => area > 0).sort((a, b) => a.area - b.area);
  for (const hole of rings.filter(({ area }) => area < 0)) {
    outlines.find(({ points }) => encloses(flat(points), flat(hole.points)[0]))?.holes.push(hole.points);
  }

  return new BufferGeometry().setFromPoints(
    outlines.flatMap(({ points, holes }) => {
      const rims = [points, ...holes].map(flat);
      const triangles = ShapeUtils.triangulateShape(rims[0], rims.slice(1));

      // The triangulation shortens a rim whose ends coincide, and numbers the points that are left.
      const kept = [points, ...holes].flatMap((rim, index) => rim.slice(0, rims[index].length));
      return triangles.flat().map((index) => kept[index]);
    }),
  );
}

/** Counts the crossings of a ray to the right. */
function encloses(polygon: Vector2[], point: Vector2): boolean {
  const crossings = polygon.filter((a, index) => {
    const b = polygon[(index + 1) % polygon.length];
    return a.y > point.y !== b.y > point.y && point.x < a.x + ((b.x - a.x) * (point.y - a.y)) / (b.y - a.y);
  });
  return crossings.length % 2 === 1;
}
