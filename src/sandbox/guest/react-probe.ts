import { kernel } from './extension.ts';

const { console } = globalThis;

/**
 * To find a component's position, React calls it with no props and lets it throw. That is no part of what the program
 * did. React silences the console meanwhile, which gives it away.
 */
export const isReactProbing = (): boolean =>
  'document' in globalThis && kernel.peek(kernel.peek(console, 'log'), '__reactDisabledLog') === true;
