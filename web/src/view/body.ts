import { Box3, Vector3 } from 'three';
import type { Shape } from '../api';

/** A shape with its extent. Its coordinates stay doubles until they are brought to the unit ball for the graphics card. */
export class Body {
  readonly points: Vector3[];
  readonly box: Box3;
  readonly centre: Vector3;
  readonly radius: number;

  /** For each triangle, the place of its surface among those that have a face. */
  readonly colours: number[];

  constructor(readonly shape: Shape) {
    this.points = toPoints(shape.positions);
    this.box = new Box3().setFromPoints(this.points);
    this.centre = this.box.getCenter(new Vector3());
    this.radius = this.points.reduce((radius, point) => Math.max(radius, point.distanceTo(this.centre)), 0);
    const surfaces = [...new Set(shape.surfaces)].sort((a, b) => a - b);
    const places = new Map(surfaces.map((surface, place) => [surface, place]));
    this.colours = shape.surfaces.map((surface) => places.get(surface) ?? 0);
  }

  range(axis: number): [number, number] {
    return [this.box.min.getComponent(axis), this.box.max.getComponent(axis)];
  }

  toUnit(point: Vector3): Vector3 {
    return point.clone().sub(this.centre).divideScalar(this.radius);
  }
}

export function toPoints(coordinates: number[]): Vector3[] {
  return Array.from({ length: coordinates.length / 3 }, (_, index) => new Vector3().fromArray(coordinates, 3 * index));
}
