// The track diagram. The railway is on one canvas, painted when it changes, and the trains on another above it.

import { must } from '../collections.js';
import { fitToPage } from '../schematic/fold.js';
import { drawSchematic } from '../schematic/schematic.js';
import { drawMap, surveyOf } from '../schematic/survey.js';
import { listenForGestures } from './gestures.js';
import { Glide } from './glide.js';
import { placeLabels } from './labels.js';
import { paintCrossings, paintSignals } from './lineside.js';
import { Pen } from './pen.js';
import { spotOf, thingAt } from './pick.js';
import { Plan } from './plan.js';
import { Room } from './room.js';
import { paintTrack } from './track.js';
import { CROWD, paintTrains } from './trains.js';
import { MARGIN, View } from './view.js';

/** @import {Railway} from '../railway.js' */
/** @import {Scene, Thing} from '../scene.js' */
/** @import {Schematic} from '../schematic/schematic.js' */
/** @import {Spot} from './shape.js' */
/** @import {Drawn} from './trains.js' */

/** Pixels between tracks at which a thing that was searched for is shown. */
const READING_SCALE = 30;
/** A railway of more blocks is likely a region's network, which reads better as a map. */
const MAP_FIRST = 1500;

export class Diagram {
  view = new View();
  /** The train that the view keeps in sight. @type {string | undefined} */
  following;
  /** @type {(thing?: Thing) => void} */
  onPress = (thing) => this.#scene.select(thing);
  /** @type {ReturnType<typeof placeLabels>} */
  lettering = { labels: [], room: new Room(this.view) };
  #scene;
  #pens;
  #glide = new Glide();
  /** @type {Drawn[]} */
  #trains = [];
  /** @type {Schematic | undefined} */
  #schematic;
  #fitted = true;
  #railwayStale = true;
  #scheduled = false;
  #still = matchMedia('(prefers-reduced-motion: reduce)');

  /**
   * @param {HTMLElement} surface
   * @param {Railway} railway
   * @param {Scene} scene
   */
  constructor(surface, railway, scene) {
    this.#scene = scene;
    this.#pens = [0, 1].map(() => new Pen(surface.appendChild(document.createElement('canvas'))));
    this.survey = surveyOf(railway);
    this.asMap = !!this.survey && railway.blocks.size > MAP_FIRST;
    /** The railway from left to right, neither folded nor squeezed. */
    this.flat = this.asMap ? drawMap(must(this.survey), 0) : this.#schematicOf(railway)(1);
    this.plan = new Plan(railway, this.flat);

    new ResizeObserver(() => {
      Object.assign(this.view, { width: surface.clientWidth, height: surface.clientHeight });
      if (this.#fitted) this.fit();
      this.#repaint();
    }).observe(surface);
    listenForGestures(surface, {
      pan: (dx, dy) => {
        this.following = undefined;
        this.#move(() => this.view.pan(dx, dy));
      },
      zoom: (factor, pivot) => this.zoom(factor, pivot),
      fit: () => this.fit(),
      press: (pixel) => this.onPress(thingAt(this.#easel, this.#trains, pixel)),
      hover: (pixel) => {
        const thing = thingAt(this.#easel, this.#trains, pixel);
        surface.title = thing ? `${thing.kind} ${thing.id}` : '';
        surface.classList.toggle('over-thing', !!thing);
      },
    });
    scene.addEventListener('frame', () => {
      if (!this.#still.matches) this.#glide.note(scene.trains, performance.now());
      this.#repaint();
    });
    scene.addEventListener('rewind', () => this.#glide.forget());
    scene.addEventListener('select', () => this.#repaint());
    document.addEventListener('theme', () => this.#repaint());
  }

  get #easel() {
    return { pen: this.#pens[0], view: this.view, plan: this.plan, scene: this.#scene };
  }

  /** @param {Railway} railway */
  #schematicOf(railway) {
    return this.#schematic ??= drawSchematic(railway, this.survey);
  }

  /** Shows the whole railway, as large as it will go. */
  fit() {
    const { railway } = this.plan, width = this.view.width - 2 * MARGIN.x, height = Math.max(1, this.view.height - 2 * MARGIN.y);
    const shapes = this.asMap && this.survey ? drawMap(this.survey, height / width) : fitToPage(railway, this.#schematicOf(railway), width, height);
    this.plan = new Plan(railway, shapes);
    this.view.fit(this.plan.bounds);
    this.following = undefined;
    this.#fitted = true;
    this.#repaint();
  }

  /** @param {boolean} asMap */
  showMap(asMap) {
    this.asMap = asMap;
    this.fit();
  }

  /**
   * @param {number} factor
   * @param {Spot} [pivot]
   */
  zoom(factor, pivot) {
    this.#move(() => this.view.zoom(factor, pivot));
  }

  /**
   * Brings a thing into view, large enough to read.
   * @param {Thing} thing
   */
  reveal(thing) {
    const spot = spotOf(this.#easel, thing), { view } = this;
    if (!spot || (view.scale >= READING_SCALE && this.#isInside(spot, 0.48))) return;
    this.following = undefined;
    this.#move(() => Object.assign(view, { centre: { x: spot.x, y: spot.y }, scale: Math.max(view.scale, READING_SCALE) }));
  }

  /** @param {string} [id] of a train, or none to stop following */
  follow(id) {
    if (id !== undefined) this.reveal({ kind: 'train', id });
    this.following = id;
  }

  /**
   * The pixel at which a thing is drawn.
   * @param {Thing} thing
   */
  pixelOf(thing) {
    const spot = spotOf(this.#easel, thing);
    return spot && this.view.toScreen(spot);
  }

  /**
   * @param {Spot} spot
   * @param {number} part of the screen, each way from its middle
   */
  #isInside(spot, part) {
    const { x, y } = this.view.toScreen(spot);
    return Math.abs(x / this.view.width - 0.5) < part && Math.abs(y / this.view.height - 0.5) < part;
  }

  /** @param {() => void} change */
  #move(change) {
    change();
    this.#fitted = false;
    this.#repaint();
  }

  #repaint() {
    this.#railwayStale = true;
    this.#schedule();
  }

  #schedule() {
    if (this.#scheduled) return;
    this.#scheduled = true;
    requestAnimationFrame(() => {
      this.#scheduled = false;
      this.#paint(performance.now());
    });
  }

  /** @param {number} now */
  #paint(now) {
    const easel = this.#easel, { view } = this, [below, above] = this.#pens;
    // The view turns a page at a time, since labels that slid along could not be read.
    const followed = this.following !== undefined && spotOf(easel, { kind: 'train', id: this.following });
    if (followed && !this.#isInside(followed, 0.35) && !this.#fitted) {
      view.centre = { x: followed.x, y: followed.y };
      this.#railwayStale = true;
    }
    if (this.#railwayStale) {
      this.#railwayStale = false;
      below.clear(view);
      paintCrossings(easel);
      paintTrack(easel);
      paintSignals(easel);
      this.lettering = placeLabels(easel);
      for (const { text, at, style } of this.lettering.labels) below.text(text, at, style);
    }
    above.clear(view);
    const crowded = this.#trains.length > CROWD;
    this.#trains = paintTrains({ ...easel, pen: above }, (row) => this.#glide.figureOf(row, crowded ? Infinity : now), this.lettering);
    if (now < this.#glide.until && !crowded) this.#schedule();
  }
}
