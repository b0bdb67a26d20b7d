import type { Library } from './library.js';

export const angularWebsocket: Library = {
  modules: ['ngWebSocket', 'angular-websocket'],
  services: ['$websocket*', 'WebSocket*'],
  directives: [],
  filters: [],
};
