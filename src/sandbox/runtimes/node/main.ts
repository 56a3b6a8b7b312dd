import { kernel } from '../../guest/extension.ts';

kernel.expose({ 'start-node'(): void {} });
