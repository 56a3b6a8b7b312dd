import { escapeHtml } from '../../markdown/escape-html.ts';
import { site } from '../../settings.ts';
import { t } from '../../strings/index.ts';
import { CAPACITY, simulate, SLOT, type Outcome, type Scenario } from './simulate.ts';

/** Every client has made its last attempt by now. A fixed axis lets runs be compared by eye. */
const SECONDS_SHOWN = 40;
const SLOTS_SHOWN = (SECONDS_SHOWN * 1000) / SLOT;

export const firstScenario: Scenario = { clients: 100, outage: 2000, jitter: 1, seed: 1 };

export function seconds(milliseconds: number): string {
  return t('plot.seconds', {
    seconds: (milliseconds / 1000).toLocaleString(site.language, { maximumFractionDigits: 1 }),
  });
}

export const settingText = {
  clients: String,
  outage: seconds,
  jitter: (part: number): string => part.toLocaleString(site.language, { style: 'percent' }),
};

function outcomeHtml({ peak, retries, endedAt, gaveUp }: Outcome): string {
  const ending =
    gaveUp > 0 ? t('plot.gaveUp', { count: gaveUp }) : t('plot.allServed', { time: seconds(endedAt) });
  return [t('plot.peak', { count: peak }), t('plot.retries', { count: retries }), ending]
    .map((fact) => `<bdi>${escapeHtml(fact)}</bdi>`)
    .join(' · ');
}

function chartHtml(title: string, outcome: Outcome, outage: number, top: number): string {
  const bar = (slot: number, from: number, height: number): string =>
    height > 0 ? `M${slot} ${top - from}v${-height}h.85v${height}z` : '';
  const served = outcome.slots.map((slot, index) => bar(index, 0, slot.served)).join('');
  const refused = outcome.slots.map((slot, index) => bar(index, slot.served, slot.refused)).join('');
  const levels = [0, CAPACITY, top].map(
    (level) => `<span style="bottom:${(100 * level) / top}%">${level}</span>`,
  );
  const times = [0, 1, 2, 3, 4].map(
    (quarter) =>
      `<span style="left:${quarter * 25}%">${escapeHtml(seconds(quarter * SECONDS_SHOWN * 250))}</span>`,
  );
  return `<div class="fl-chart">
    <p><strong>${escapeHtml(title)}</strong> <span>${outcomeHtml(outcome)}</span></p>
    <div class="fl-chart-area" aria-hidden="true">
      <svg viewBox="0 0 ${SLOTS_SHOWN} ${top}" preserveAspectRatio="none">
        <rect data-series="outage" width="${outage / SLOT}" height="${top}"/>
        <path data-series="refused" d="${refused}"/>
        <path data-series="served" d="${served}"/>
        <path data-series="capacity" d="M${outage / SLOT} ${top - CAPACITY}H${SLOTS_SHOWN}"/>
      </svg>
      <div class="fl-chart-levels">${levels.join('')}</div>
      <div class="fl-chart-times">${times.join('')}</div>
    </div>
  </div>`;
}

/** Both charts on one scale, the same at build time and in the page. */
export function plotHtml(scenario: Scenario): string {
  const [steady, jittered] = [simulate({ ...scenario, jitter: 0 }), simulate(scenario)];
  const tallest = Math.max(
    ...[...steady.slots, ...jittered.slots].map(({ served, refused }) => served + refused),
  );
  const top = Math.max(2, Math.ceil(tallest / CAPACITY)) * CAPACITY;
  return (
    chartHtml(t('plot.without'), steady, scenario.outage, top) +
    chartHtml(t('plot.with', { jitter: settingText.jitter(scenario.jitter) }), jittered, scenario.outage, top)
  );
}
