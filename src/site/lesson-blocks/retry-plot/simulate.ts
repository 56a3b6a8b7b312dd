import { seededRandom } from '../seeded.ts';

/** The server takes `CAPACITY` requests in each slot of this many milliseconds, and refuses the rest. */
export const SLOT = 250;
export const CAPACITY = 20;
export const FIRST_WAIT = 1000;
export const LONGEST_WAIT = 8000;
export const ATTEMPTS = 8;

export interface Scenario {
  clients: number;
  /** Milliseconds for which the server refuses everything. */
  outage: number;
  /** The part of each wait that is left to chance: 0 is none, 1 is "full jitter". */
  jitter: number;
  seed: number;
}

export interface Outcome {
  /** Retries by slot. The first attempts, which all fail together at time 0, are not counted. */
  slots: { served: number; refused: number }[];
  retries: number;
  /** The most retries in one slot once the server is back. */
  peak: number;
  gaveUp: number;
  /** When the last client was served or gave up. */
  endedAt: number;
}

export function simulate({ clients, outage, jitter, seed }: Scenario): Outcome {
  const random = seededRandom(String(seed));
  // Each client's retry times are drawn up front, so moving one slider leaves the others' luck unchanged.
  const planned = Array.from({ length: clients }, (_, client) => {
    let time = 0;
    return Array.from({ length: ATTEMPTS - 1 }, (_, retry) => {
      time += Math.min(FIRST_WAIT * 2 ** retry, LONGEST_WAIT) * (1 - jitter * random());
      return { client, time };
    });
  });

  const served = new Set<number>();
  const outcome: Outcome = { slots: [], retries: 0, peak: 0, gaveUp: 0, endedAt: 0 };
  for (const { client, time } of planned.flat().sort((a, b) => a.time - b.time)) {
    if (served.has(client)) continue;
    const index = Math.floor(time / SLOT);
    while (outcome.slots.length < index) outcome.slots.push({ served: 0, refused: 0 });
    const slot = (outcome.slots[index] ??= { served: 0, refused: 0 });
    const isUp = time >= outage;
    if (isUp && slot.served < CAPACITY) {
      slot.served++;
      served.add(client);
    } else {
      slot.refused++;
    }
    if (isUp) outcome.peak = Math.max(outcome.peak, slot.served + slot.refused);
    outcome.retries++;
    outcome.endedAt = time;
  }
  return { ...outcome, gaveUp: clients - served.size };
}
