/** Every module that the runtime provides, by its name without `node:`. */
import { StringDecoder } from 'string_decoder/lib/string_decoder.js';
import { kernel } from '../../guest/extension.ts';
import { assert, strict } from './assert/assert.ts';
import { buffer } from './buffer.ts';
import { createRequire } from './commonjs.ts';
import { crypto } from './crypto.ts';
import { eventFunctions } from './event-promises.ts';
import { EventEmitter } from './events.ts';
import { fs, promises } from './fs/fs.ts';
import { SYSTEM_ERRORS } from './fs/system-error.ts';
import { http, https } from './http/http.ts';
import { path } from './path.ts';
import { loadEnvFile } from './process/env-file.ts';
import { SIGNALS } from './process/exit.ts';
import { process } from './process/process.ts';
import { readline } from './readline.ts';
import { SourceMap } from './source-map.ts';
import { consumers, Stream } from './stream/stream.ts';
import { timerPromises, timers } from './timers.ts';
import { querystring, url } from './url.ts';
import { types, util } from './util/util.ts';
import { vm } from './vm.ts';
import { zlib } from './zlib.ts';

const os = {
  EOL: '\n',
  constants: {
    signals: SIGNALS,
    errno: Object.fromEntries(Object.entries(SYSTEM_ERRORS).map(([code, [errno]]) => [code, -errno])),
  },
  tmpdir: () => '/tmp',
  homedir: () => '/home/learner',
  hostname: () => 'sandbox',
  platform: () => process.platform,
  arch: () => process.arch,
  type: () => 'Linux',
  release: () => '6.0.0',
  uptime: () => process.uptime(),
  availableParallelism: () => 1,
  cpus: () => [{ model: 'Virtual', speed: 0 }],
  loadavg: () => [0, 0, 0],
  totalmem: () => 2 ** 30,
  freemem: () => 2 ** 29,
  userInfo: () => ({ username: 'learner', homedir: '/home/learner' }),
};

export const modules: Record<string, unknown> = {
  assert,
  'assert/strict': strict,
  buffer,
  console,
  crypto,
  events: Object.assign(EventEmitter, eventFunctions),
  fs,
  'fs/promises': promises,
  http,
  https,
  module: { createRequire, SourceMap },
  os,
  path,
  'path/posix': path,
  perf_hooks: { performance },
  process: Object.assign(process, { loadEnvFile }),
  querystring,
  readline,
  'readline/promises': readline.promises,
  stream: Stream,
  'stream/consumers': consumers,
  'stream/promises': Stream.promises,
  'stream/web': kernel.shared.webStreams,
  string_decoder: { StringDecoder },
  timers: { ...timers, promises: timerPromises },
  'timers/promises': timerPromises,
  url,
  util,
  'util/types': types,
  vm,
  zlib,
};
