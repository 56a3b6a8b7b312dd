// Loaded before a real program, so that a server which names no host listens on loopback only.
const { Server } = require('node:net');

const bind = Server.prototype._listen2;

Server.prototype._listen2 = function (address, port, addressType, ...rest) {
  return bind.call(this, address ?? '127.0.0.1', port, address ? addressType : 4, ...rest);
};
