import { type Hop, traceHops } from '../mail/index.js';
import { showDelay, showHostName, showTls } from '../display/trace.js';
import type { ReceivedHost } from '../parts/received-host-part.js';
import { element, firstOf, foreign, section } from './dom.js';
import type { PageMessage } from './message.js';

const MAX_HOPS = 50;
const SLOW_SECONDS = 60;

function renderHost(label: string, host: ReceivedHost | null): HTMLElement {
  const name = showHostName(host);
  return element(
    'div',
    'host',
    element('span', 'label', label),
    element(
      'span',
      '',
      name ? foreign(name, 260) : !host?.ip && element('span', 'quiet', 'not given'),
      ' ',
      host?.ip && !name.includes(host.ip) ? element('span', 'ip', host.ip) : null,
    ),
  );
}

function renderDelay(seconds: number | null, longest: number): HTMLElement {
  if (seconds === null) return element('div', 'delay', element('span', 'quiet', 'unknown'));
  const bar = element('span', seconds >= SLOW_SECONDS ? 'bar slow' : 'bar');
  bar.style.width = `${(100 * Math.max(seconds, 0)) / longest}%`;
  return element(
    'div',
    'delay',
    element('span', 'amount', showDelay(seconds)),
    seconds < 0 ? element('span', 'quiet', 'a clock is wrong') : element('span', 'track', bar),
  );
}

function renderHop({ received, delaySeconds }: Hop, longest: number): HTMLElement {
  const tls = showTls(received);
  return element(
    'li',
    'hop',
    element('div', 'hosts', renderHost('from', received.from), renderHost('by', received.by)),
    element(
      'div',
      'link',
      element('span', tls ? 'chip good' : 'chip', tls || 'no TLS noted'),
      received.date && element('span', 'quiet', `${received.date.toISOString().slice(11, 19)} UTC`),
    ),
    renderDelay(delaySeconds, longest),
  );
}

/** The hops, oldest first, with a bar for each delay. */
export function renderRoute({ block }: PageMessage): HTMLElement {
  const hops = traceHops(block);
  if (hops.length === 0) return section('Hops', element('p', 'quiet', 'The message has no Received field.'));
  const delays = hops.flatMap(({ delaySeconds }) => delaySeconds ?? []);
  const longest = delays.reduce((most, delay) => Math.max(most, delay), 1);
  const total = delays.length > 0 ? `, ${showDelay(delays.reduce((sum, delay) => sum + delay, 0))} in all` : '';
  return section(
    'Hops',
    element('p', 'quiet', `Oldest first${total}. The sender can forge the hops before your own server's.`),
    ...firstOf(hops, MAX_HOPS, element('ol', 'hops'), (hop) => renderHop(hop, longest)),
  );
}
