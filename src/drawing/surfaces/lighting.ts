// How bright a flat face looks under one distant lamp.
import { clamped } from '../geometry.js';
import type { Vector } from './scene.js';

/** Each runs from 0 to 1. */
export interface Finish {
  readonly brightness: number;
  readonly ambient: number;
  readonly diffuse: number;
  readonly gloss: number;
}

function dot(one: Vector, other: Vector): number {
  return one[0] * other[0] + one[1] * other[1] + one[2] * other[2];
}

function unit([x, y, z]: Vector): Vector {
  const length = Math.hypot(x, y, z) || 1;
  return [x / length, y / length, z / length];
}

/** For a face that need not be flat: the mean of the directions square to it at its corners, on the side of the eye. */
export function normalOf(corners: readonly Vector[]): Vector {
  const normals = corners.map((corner, index) => {
    const [u, v] = [1, corners.length - 1].map((step) =>
      corners[(index + step) % corners.length].map((part, axis) => part - corner[axis]),
    );
    return unit([u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]]);
  });
  const [x, y, z] = [0, 1, 2].map((axis) => normals.reduce((total, normal) => total + normal[axis], 0));
  return unit(z < 0 ? [-x, -y, -z] : [x, y, z]);
}

/**
 * From 0 to 1. Lambert's law gives the matt part. The highlight is the cube of the cosine of twice the angle by which
 * the face misses being a mirror between the lamp and the eye. The two share what the ambient light leaves.
 */
export function lightOn(normal: Vector, toLamp: Vector, { brightness, ambient, diffuse, gloss }: Finish): number {
  const lamp = unit(toLamp);
  const [matt, floor] = [dot(normal, lamp), brightness * ambient];
  if (matt <= 0) return floor;
  const highlight = Math.max(0, 2 * dot(normal, unit([lamp[0], lamp[1], lamp[2] + 1])) ** 2 - 1) ** 3;
  return clamped(floor + (1 - floor) * brightness * (diffuse * matt + gloss * highlight), 0, 1);
}
