import type { NetworkStage } from '../../types.ts';

/** Chrome words both failures alike, so only this tells an explanation which one it was. */
export const networkStages = new WeakMap<object, NetworkStage>();

export function networkFailure(stage: NetworkStage): TypeError {
  const error = new TypeError('Failed to fetch');
  networkStages.set(error, stage);
  return error;
}
