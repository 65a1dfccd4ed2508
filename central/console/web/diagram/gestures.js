// Pans, zooms and picks, by mouse, touch and keyboard.

/** @import {Spot} from './shape.js' */

/**
 * @typedef {object} Handlers
 * @property {(dx: number, dy: number) => void} pan
 * @property {(factor: number, pivot?: Spot) => void} zoom
 * @property {() => void} fit
 * @property {(pixel: Spot) => void} press
 * @property {(pixel: Spot) => void} hover
 */

/** A pointer that moves fewer pixels than this has pressed, and not dragged. */
const SLOP = 5;
const KEY_PAN = 80;
export const ZOOM_STEP = 1.4;

/**
 * @param {HTMLElement} surface
 * @param {Handlers} to
 */
export function listenForGestures(surface, to) {
  /** @type {Map<number, Spot>} */
  const pointers = new Map();
  let travel = 0;
  /** @param {MouseEvent} event */
  const pixelOf = (event) => ({ x: event.offsetX, y: event.offsetY });

  surface.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    surface.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pixelOf(event));
    travel = pointers.size > 1 ? Infinity : 0;
  });
  surface.addEventListener('pointermove', (event) => {
    const was = pointers.get(event.pointerId), now = pixelOf(event);
    if (!was) return to.hover(now);
    pointers.set(event.pointerId, now);
    travel += Math.hypot(now.x - was.x, now.y - was.y);
    const other = [...pointers.values()].find((spot) => spot !== now);
    if (other) to.zoom(Math.hypot(now.x - other.x, now.y - other.y) / (Math.hypot(was.x - other.x, was.y - other.y) || 1), other);
    else if (travel > SLOP) to.pan(now.x - was.x, now.y - was.y);
  });
  surface.addEventListener('pointerup', (event) => {
    if (pointers.delete(event.pointerId) && travel <= SLOP) to.press(pixelOf(event));
  });
  surface.addEventListener('pointercancel', (event) => pointers.delete(event.pointerId));
  surface.addEventListener('wheel', (event) => {
    event.preventDefault();
    to.zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), pixelOf(event));
  }, { passive: false });

  const keys = new Map(Object.entries({
    ArrowLeft: () => to.pan(KEY_PAN, 0),
    ArrowRight: () => to.pan(-KEY_PAN, 0),
    ArrowUp: () => to.pan(0, KEY_PAN),
    ArrowDown: () => to.pan(0, -KEY_PAN),
    '+': () => to.zoom(ZOOM_STEP),
    '=': () => to.zoom(ZOOM_STEP),
    '-': () => to.zoom(1 / ZOOM_STEP),
    0: () => to.fit(),
  }));
  surface.addEventListener('keydown', (event) => {
    const act = keys.get(event.key);
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act();
  });
}
