import {
  AmbientLight, CircleGeometry, DirectionalLight, DoubleSide, Group, Mesh, MeshBasicMaterial, MeshPhongMaterial,
  OrthographicCamera, Plane, Scene, Vector3, WebGLRenderer, type BufferGeometry, type Object3D,
} from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import type { Shape } from '../api';
import type { Slice } from '../slicing/cut';
import { Body, toPoints } from './body';
import { cap, endsAlong, faces, segments } from './geometries';
import { cutColour } from './palette';

const ink = '#1d2733';
const margin = 1.08;

/** How far pieces move, as a fraction of their distance from the centre. */
const spread = 0.7;

/** Lines lie on the true surface, which the triangles miss a little. Under a parallel projection, moving them nearer shows only in depth. */
const lineLift = 0.012;

/** Draws a solid within the unit ball: whole, cut by a plane, or in pieces. */
export class Viewer {
  readonly camera = new OrthographicCamera(-1, 1, 1, -1, 1, 9);
  private readonly scene = new Scene();
  private readonly solids = new Group();
  private readonly edges = new Group();
  private readonly rulings = new Group();
  private readonly cutFace = new Group();
  private readonly cutRim = new Group();
  private readonly ghost = new Group();
  private readonly keep = new Plane();
  private readonly remove = new Plane();
  private readonly materials = {
    face: new MeshPhongMaterial({ vertexColors: true, shininess: 40, specular: '#303030', clippingPlanes: [this.keep] }),
    ghost: new MeshPhongMaterial({ vertexColors: true, transparent: true, opacity: 0.22, depthWrite: false, clippingPlanes: [this.remove] }),
    edge: new LineMaterial({ color: ink, linewidth: 1.6, clippingPlanes: [this.keep] }),
    ruling: new LineMaterial({ color: ink, linewidth: 0.8, transparent: true, opacity: 0.55, clippingPlanes: [this.keep] }),
    rim: new LineMaterial({ color: ink, linewidth: 1.8 }),
    cap: new MeshBasicMaterial({ color: cutColour, side: DoubleSide }),
    plane: new MeshBasicMaterial({ color: '#8a94a3', side: DoubleSide, transparent: true, opacity: 0.14, depthWrite: false }),
  };
  private whole: Body | null = null;

  private constructor(private readonly renderer: WebGLRenderer) {
    renderer.localClippingEnabled = true;
    const [key, fill] = [new DirectionalLight('white', 2.1), new DirectionalLight('white', 0.5)];
    key.position.set(-3, 5, 0);
    fill.position.set(5, -1, -2);
    this.camera.up.set(0, 0, 1);
    this.camera.add(key, fill);
    this.scene.add(this.camera, new AmbientLight('white', 1.15), this.solids, this.edges, this.rulings, this.cutFace, this.cutRim, this.ghost);
    this.resetCamera();
  }

  /** Null if the browser has no WebGL. */
  static tryOn(canvas: HTMLCanvasElement): Viewer | null {
    const context = canvas.getContext('webgl2', { antialias: true, alpha: true });
    return context && new Viewer(new WebGLRenderer({ canvas, context, alpha: true }));
  }

  get canvas(): HTMLCanvasElement {
    return this.renderer.domElement;
  }

  resetCamera(): void {
    this.camera.position.set(0.84, 0.4, 0.36).setLength(5);
    this.camera.zoom = 1;
    this.camera.lookAt(0, 0, 0);
  }

  resize(width: number, height: number, pixelRatio: number): void {
    const unit = margin / Math.min(width, height);
    Object.assign(this.camera, { left: -width * unit, right: width * unit, top: height * unit, bottom: -height * unit });
    this.renderer.setDrawingBufferSize(width, height, pixelRatio);
  }

  showWhole(body: Body | null): void {
    this.reset(body);
    if (body) this.add(body, body, null, new Vector3(), 1);
  }

  showPieces(whole: Body, shapes: Shape[]): void {
    this.reset(whole);
    const pieces = shapes.map((shape) => new Body(shape)).map((body) => ({ body, shift: whole.toUnit(meanOf(body.points)).multiplyScalar(spread) }));
    const reach = Math.max(...pieces.map(({ body, shift }) => body.points.reduce((most, point) => Math.max(most, whole.toUnit(point).add(shift).length()), 1)));
    pieces.forEach(({ body, shift }, index) => this.add(body, whole, index, shift, 1 / reach));
  }

  setLayers(layers: { edges: boolean; rulings: boolean }): void {
    [this.edges.visible, this.rulings.visible] = [layers.edges, layers.rulings];
  }

  /** Lays the solid open: what is beyond the plane fades. */
  setCut(slice: Slice | null): void {
    empty(this.cutFace, this.cutRim);
    this.ghost.visible = slice !== null;
    const whole = this.whole;
    if (slice === null || whole === null) {
      this.keep.set(new Vector3(0, 0, 1), 10);
      return;
    }

    const normal = new Vector3().setComponent(slice.axis, 1);
    const level = (slice.height - whole.centre.getComponent(slice.axis)) / whole.radius;
    this.remove.set(normal, -level);
    this.keep.copy(this.remove).negate();

    // A disc that is always in view, just behind the cut face so that it does not tint it.
    const sheet = new CircleGeometry(Math.sqrt(margin ** 2 - level ** 2), 96).translate(0, 0, level - 0.002).lookAt(normal);
    this.cutFace.add(new Mesh(cap(slice, whole), this.materials.cap), new Mesh(sheet, this.materials.plane));
    const rim = slice.loops.flatMap((loop) => endsAlong(loop.map(({ point }) => point)));
    if (rim.length > 0) this.cutRim.add(new LineSegments2(segments(rim, whole), this.materials.rim));
  }

  /** The picture can be copied from the canvas until the browser next paints. */
  render(): HTMLCanvasElement {
    for (const lines of [this.edges, this.rulings, this.cutRim]) lines.position.copy(this.camera.position).setLength(lineLift);
    this.camera.updateProjectionMatrix();
    this.renderer.render(this.scene, this.camera);
    return this.canvas;
  }

  private reset(whole: Body | null): void {
    empty(this.solids, this.edges, this.rulings, this.ghost);
    this.whole = whole;
    this.setCut(null);
  }

  private add(body: Body, whole: Body, colour: number | null, shift: Vector3, scale: number): void {
    const place = (group: Group, object: Object3D) => {
      object.position.copy(shift).multiplyScalar(scale);
      object.scale.setScalar(scale);
      group.add(object);
    };
    const surface = faces(body, whole, colour);
    const edges = body.shape.edges.flatMap((path) => endsAlong(path.map((index) => body.points[index])));
    const rulings = toPoints(body.shape.rulings);
    place(this.solids, new Mesh(surface, this.materials.face));
    place(this.ghost, new Mesh(surface, this.materials.ghost));
    if (edges.length > 0) place(this.edges, new LineSegments2(segments(edges, whole), this.materials.edge));
    if (rulings.length > 0) place(this.rulings, new LineSegments2(segments(rulings, whole), this.materials.ruling));
  }
}

function meanOf(points: Vector3[]): Vector3 {
  return points.reduce((sum, point) => sum.add(point), new Vector3()).divideScalar(points.length);
}

/** Geometries hold memory on the graphics card until they are disposed of. */
function empty(...groups: Group[]): void {
  for (const group of groups) {
    for (const child of group.children) if (child instanceof Mesh) (child.geometry as BufferGeometry).dispose();
    group.clear();
  }
}
