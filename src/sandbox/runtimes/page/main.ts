import { kernel } from '../../guest/extension.ts';

kernel.expose({ 'start-page'(): void {} });
