/** Chooses, from many recorded cases, the few that differ most. */
import type { Candidate, RecordedCase } from '../testing/cases/recording.ts';

/** A choice that no chosen case has made is worth more than a new pair of choices. */
const SINGLE_WEIGHT = 8;
const SMALLEST_SHARE = 0.1;
const MAX_PAIRED_FEATURES = 40;

const smallestFirst = (a: Candidate, b: Candidate): number => a.size - b.size || a.seed - b.seed;

/** Each feature and each pair of them as a number: a feature is paired with itself too. */
function targetsOf(candidates: Candidate[]): { singles: number[]; pairs: number[] }[] {
  const ids = new Map<string, number>();
  const idOf = (feature: string): number => ids.get(feature) ?? ids.set(feature, ids.size).size - 1;
  return candidates.map(({ features }) => {
    const singles = [...new Set(features)].map(idOf);
    const paired = singles.slice(0, MAX_PAIRED_FEATURES).sort((a, b) => a - b);
    return {
      singles,
      pairs: paired.flatMap((a, index) => paired.slice(index + 1).map((b) => (a + 1) * 2 ** 20 + b)),
    };
  });
}

/** Smallest first, so that the first case to fail is the smallest that does. */
export function selectCases(recorded: Candidate[], count: number): RecordedCase[] {
  const distinct = new Map(recorded.map((each) => [each.facts + each.features.join(), each]));
  const candidates = [...distinct.values()].sort(smallestFirst);
  const targets = targetsOf(candidates);
  const covered = new Set<number>();
  const uncovered = (ids: number[]): number => ids.reduce((sum, id) => sum + Number(!covered.has(id)), 0);
  const open = new Map(candidates.map((_, index) => [index, Infinity]));
  const chosen: Candidate[] = [];
  while (chosen.length < count && open.size > 0) {
    // The very smallest come first whatever they cover, since a failure is easiest to read in them.
    const isSmall = chosen.length < count * SMALLEST_SHARE;
    let best = { index: isSmall ? chosen.length : -1, gain: isSmall ? Infinity : -1 };
    for (const [index, earlierGain] of open) {
      // A gain only ever falls, so most need no second look.
      if (earlierGain <= best.gain) continue;
      const { singles = [], pairs = [] } = targets[index] ?? {};
      // Per feature, or the largest cases would always win, and no failure would be small.
      const gain =
        (SINGLE_WEIGHT * uncovered(singles) + uncovered(pairs) / Math.sqrt(singles.length)) / singles.length;
      open.set(index, gain);
      if (gain > best.gain) best = { index, gain };
    }
    const { singles = [], pairs = [] } = targets[best.index] ?? {};
    for (const id of [...singles, ...pairs]) covered.add(id);
    chosen.push(candidates[best.index] as Candidate);
    open.delete(best.index);
  }
  return chosen.sort(smallestFirst).map(({ seed, facts }) => ({ seed, facts }));
}
