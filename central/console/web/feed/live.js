// The observer's stream, kept alive.

import { askForToken } from '../panels/dialogs.js';
import { call, token, wordsOf } from './api.js';

/** @import {Scene} from '../scene.js' */
/** @import {LayoutFile} from '../wire.js' */

/** Frames come even while nothing moves, so this much silence means a lost link. */
const SILENCE_MS = 3000;
const RETRY_MS = 1000;

/**
 * @typedef {object} Watcher
 * @property {(file: LayoutFile) => void} layout called for each connection, before its frames
 * @property {(trouble?: string) => void} link called with what is wrong, or with nothing for a frame
 */

/**
 * @param {Scene} scene
 * @param {Watcher} watcher
 */
export async function watch(scene, watcher) {
  for (;;) {
    const { code, message } = await connect(scene, watcher);
    watcher.link(message);
    if (code === 'unauthorized') {
      token.set(await askForToken(token.get() ? "That is not the token of an observer or an operator." : "An observer's token shows the railway. An operator's also gives orders."));
    } else {
      await new Promise((resolve) => { setTimeout(resolve, RETRY_MS); });
    }
  }
}

function dial() {
  const socket = new WebSocket(new URL('ws', location.href.replace('http', 'ws')));
  socket.addEventListener('open', () => {
    socket.send(JSON.stringify({ type: 'hello', seq: 1, protocol: 1, role: 'observer', id: 'console', token: token.get() || undefined }));
  });
  return socket;
}

/**
 * @param {Scene} scene
 * @param {Watcher} watcher
 * @returns {Promise<{code?: string, message: string}>} why the connection ended
 */
function connect(scene, watcher) {
  return new Promise((resolve) => {
    const socket = dial();
    let silence = 0, over = false, first = true, ready = Promise.resolve();
    /** @param {{code?: string, message: string}} why */
    const end = (why) => {
      over = true;
      clearTimeout(silence);
      socket.close();
      resolve(why);
    };
    const heard = () => {
      clearTimeout(silence);
      // If it was this tab that stalled, frames are queued behind the timer: let them in first.
      silence = setTimeout(() => { silence = setTimeout(end, 250, { message: 'The central unit has fallen silent' }); }, SILENCE_MS);
    };
    heard();
    socket.addEventListener('close', () => end({ message: 'No connection to the central unit' }));
    socket.addEventListener('message', ({ data }) => {
      if (over) return;
      heard();
      const message = JSON.parse(data);
      if (message.type === 'error') end(message);
      if (message.type === 'welcome') ready = call('layout').then(watcher.layout).catch((error) => end({ message: wordsOf(error) }));
      if (message.type !== 'frame') return;
      ready.then(() => {
        if (over) return;
        if (first) scene.rewind();
        first = false;
        scene.apply(message);
        watcher.link();
      });
    });
  });
}
