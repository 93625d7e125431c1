// The hops, with a bar for each delay.
import { showName } from '../display/domains.js';
import { type PlacedHop, readHops } from '../display/fields.js';
import { findClockError, isRealWait, showDelay, showHostName, showTime, showTls } from '../display/trace.js';
import type { ReceivedHost } from '../parts/received-host-part.js';
import { element, firstOf, renderWording, section } from './dom.js';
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
      ...(name ? renderWording(showName(name)) : [!host?.ip && element('span', 'quiet', 'not given')]),
      ' ',
      host?.ip && !name.includes(host.ip) ? element('span', 'ip', host.ip) : null,
    ),
  );
}

function renderBar(seconds: number, longest: number): HTMLElement {
  const bar = element('span', seconds >= SLOW_SECONDS ? 'bar slow' : 'bar');
  bar.style.width = `${(100 * seconds) / longest}%`;
  return element('span', 'track', bar);
}

/** What the bars are measured against, in seconds. */
interface Scale {
  readonly longest: number;
  readonly clockError: number;
}

function renderDelay(seconds: number | null, { longest, clockError }: Scale): HTMLElement {
  if (seconds === null) return element('div', 'delay', element('span', 'quiet', 'delay unknown'));
  // A bar must not blame a hop for the error of a clock.
  const hasBar = clockError === 0 || isRealWait(seconds, clockError);
  return element(
    'div',
    'delay',
    element('span', 'amount', showDelay(seconds)),
    seconds < 0 ? element('span', 'quiet small', 'the clocks differ') : hasBar && renderBar(seconds, longest),
  );
}

function renderHop({ received, delaySeconds }: PlacedHop, scale: Scale): HTMLElement {
  const tls = showTls(received);
  return element(
    'li',
    'hop',
    element('div', 'hosts', renderHost('from', received.from), renderHost('by', received.by)),
    element(
      'div',
      'link',
      element('span', 'quiet time', received.date ? showTime(received.date) : 'no time given'),
      element('span', tls ? 'chip good' : 'chip', tls || 'no TLS noted'),
    ),
    renderDelay(delaySeconds, scale),
  );
}

/** The card with the hops, oldest first. */
export function renderRoute({ block }: PageMessage): HTMLElement {
  const hops = readHops(block);
  if (hops.length === 0) return section('Hops', element('p', 'quiet', 'The message has no Received field.'));
  const delays = hops.flatMap(({ delaySeconds }) => delaySeconds ?? []);
  const longest = delays.reduce((most, delay) => Math.max(most, delay), 1);
  const scale = { longest, clockError: findClockError(delays) };
  return section(
    'Hops',
    element('p', 'quiet', "Oldest first. The sender can forge the hops before your own server's."),
    ...firstOf(hops, MAX_HOPS, element('ol', 'hops'), (hop) => renderHop(hop, scale)),
  );
}
