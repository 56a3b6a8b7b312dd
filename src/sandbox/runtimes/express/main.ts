/** Real Express, over the `node` runtime. As an extension it loads once, and its frames stay out of stack traces. */
import express from 'express';
import { kernel } from '../../guest/extension.ts';
import type { NodeRuntime } from '../node/shared.ts';

(kernel.shared.node as NodeRuntime).modules.express = express;
kernel.defineModule('express', { ...express, default: express });
kernel.expose({ 'start-express'(): void {} });
