// Opens a WebSocket to the central unit.

import { token } from './api.js';

/** @param {'observer' | 'operator'} role */
export function dial(role) {
  const address = new URL('ws', location.href);
  address.protocol = address.protocol.replace('http', 'ws');
  const socket = new WebSocket(address);
  socket.addEventListener('open', () => {
    socket.send(JSON.stringify({ type: 'hello', seq: 1, protocol: 1, role, id: 'console', token: token.get() || undefined }));
  });
  return socket;
}
