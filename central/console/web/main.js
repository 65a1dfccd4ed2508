// Wires a feed to the scene, and the scene to the page.

import { Diagram } from './diagram/diagram.js';
import { call } from './feed/api.js';
import { watch } from './feed/live.js';
import { Player } from './feed/player.js';
import { Demo } from './panels/demo.js';
import { byId, followLinks } from './panels/dom.js';
import { timeDistance } from './panels/graph.js';
import { Inspector } from './panels/inspector.js';
import { showLegend } from './panels/legend.js';
import { RouteBar } from './panels/route-bar.js';
import { offerSearch } from './panels/search.js';
import { showSheets } from './panels/sheets.js';
import { showStatus } from './panels/status.js';
import { logs, workingTables } from './panels/tables.js';
import { offerThemes } from './panels/theme.js';
import { showTransport } from './panels/transport.js';
import { indexRailway } from './railway.js';
import { Scene } from './scene.js';

/** @import {DemoState, LayoutFile} from './wire.js' */

/** Text that changed more often than this could not be read. */
const TEXT_MS = 250;

/** @type {{mode: 'live' | 'demo' | 'playback'}} */
const { mode } = await (await fetch('console.json')).json();
export const scene = new Scene();
/** @type {Diagram | undefined} */
export let diagram;

/** @param {LayoutFile} file */
async function showRailway(file) {
  /** @type {DemoState | undefined} */
  const demoState = mode === 'demo' ? await call('demo') : undefined;
  if (diagram) {
    // The central unit has come back. If it has another railway, so must we.
    if (JSON.stringify(file) !== JSON.stringify(diagram.plan.railway.file)) location.reload();
    return;
  }
  const demo = demoState && new Demo(scene, demoState);
  const railway = indexRailway(file), wall = diagram = new Diagram(byId('diagram'), railway, scene);
  document.title = `${file.name} · UTCS`;
  byId('name').textContent = file.name;
  showLegend(wall);
  followLinks(scene, (thing) => wall.reveal(thing));
  offerSearch(scene, railway, (thing) => {
    scene.select(thing);
    wall.reveal(thing);
  });
  if (mode !== 'playback') {
    const routes = new RouteBar(scene);
    wall.onPress = (thing) => routes.press(thing);
  }

  const inspector = new Inspector(scene, wall, mode !== 'playback');
  inspector.demo = demo;
  const updateSheets = showSheets([...workingTables(scene, railway), ...logs(scene), timeDistance(scene, wall)]);
  setInterval(() => {
    if (document.hidden || document.body.matches('.stale')) return;
    inspector.update();
    updateSheets();
  }, TEXT_MS);
}

offerThemes();
document.body.classList.add(mode);
document.addEventListener('keydown', ({ key }) => {
  if (key === 'Escape' && !document.querySelector('dialog')) scene.select();
});
if (mode === 'playback') {
  await showRailway(await call('layout'));
  showTransport(new Player(scene, await call('playback')), showStatus(scene, 'Playback', 'Move the slider to try again.'));
} else {
  const advice = mode === 'demo' ? 'If the demo has ended, start it with --keep-running.' : 'Trying again…';
  watch(scene, { layout: showRailway, link: showStatus(scene, 'Live', advice) });
}
