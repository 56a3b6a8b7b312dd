import { PAGE_ORIGIN } from '../../sandbox/network/script.ts';
import type { LoggedRequest } from '../../sandbox/preview-types.ts';
import { escapeHtml } from '../markdown/escape-html.ts';
import { formatTime } from '../shared-ui/console-html.ts';
import { t } from './strings.ts';

const LONGEST_URL = 300;

function requestHtml({ method, url, outcome, milliseconds }: LoggedRequest): string {
  const path = url.startsWith(`${PAGE_ORIGIN}/`) ? url.slice(PAGE_ORIGIN.length) : url;
  const status = typeof outcome === 'number' ? String(outcome) : t(`preview.request.${outcome ?? 'waiting'}`);
  const hasFailed = outcome === 'dropped' || (typeof outcome === 'number' && outcome >= 400);
  const cells = [
    method,
    path.slice(0, LONGEST_URL),
    status,
    milliseconds === undefined ? '' : formatTime(milliseconds),
  ];
  return `<li${hasFailed ? ' data-failed' : ''}>${cells.map((cell) => `<span>${escapeHtml(cell)}</span>`).join(' ')}</li>`;
}

/** One row for each request, as it last stood. */
export const latestOf = (requests: LoggedRequest[]): LoggedRequest[] => [
  ...new Map(requests.map((request) => [request.id, request])).values(),
];

/** The content of the network log, the same at build time and in the page. */
export const requestsHtml = (requests: LoggedRequest[]): string =>
  requests.length > 0
    ? `<ol>${requests.map(requestHtml).join('')}</ol>`
    : `<p>${escapeHtml(t('preview.noRequests'))}</p>`;
