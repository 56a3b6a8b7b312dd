/** `node:http`, and the client half of `node:https`. */
import { unsupported } from '../errors.ts';
import { clientFor, ClientRequest } from './client.ts';
import { IncomingMessage } from './incoming.ts';
import { OutgoingMessage, validateHeaderName, validateHeaderValue } from './outgoing.ts';
import { Server, ServerResponse } from './server.ts';
import { STATUS_CODES } from './status-codes.ts';

/** Connections are never reused, so an agent has nothing to do. */
function Agent(): void {}
Agent.prototype.destroy = (): void => {};

export const http = {
  ...clientFor('http:'),
  createServer: (...args: unknown[]): Server => new Server(...args),
  METHODS: ['CONNECT', 'DELETE', 'GET', 'HEAD', 'OPTIONS', 'PATCH', 'POST', 'PUT', 'QUERY', 'TRACE'],
  STATUS_CODES,
  Agent,
  ClientRequest,
  IncomingMessage,
  OutgoingMessage,
  Server,
  ServerResponse,
  validateHeaderName,
  validateHeaderValue,
};

export const https = { ...clientFor('https:'), Agent, createServer: unsupported('https.createServer') };
