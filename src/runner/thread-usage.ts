import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import { LIMITS } from '../sandbox/limits.ts';
import type { ReadUsage } from './watchdog.ts';

const POLL_MS = 200;

const milliseconds = ({ user, system }: NodeJS.CpuUsage): number => (user + system) / 1000;

/** Nothing on a Node older than 22.19. */
export function usageReader(worker: Worker): ReadUsage | undefined {
  if (!worker.cpuUsage) return undefined;
  return () =>
    new Promise<number>((resolve) => {
      // A thread inside native code cannot answer. It is given up once every core could have spent an allowance.
      const askedAt = process.cpuUsage();
      const poll = setInterval(() => {
        if (milliseconds(process.cpuUsage(askedAt)) > LIMITS.processorMs * availableParallelism())
          answer(Infinity);
      }, POLL_MS).unref();
      const answer = (used: number): void => {
        clearInterval(poll);
        resolve(used);
      };
      // It rejects only when the worker has ended.
      worker.cpuUsage().then(
        (usage) => answer(milliseconds(usage)),
        () => answer(Infinity),
      );
    });
}
