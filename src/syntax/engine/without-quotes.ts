import type { Separator } from '../../consumers/engine/separators.js';
import { QuotedStringConsumer } from '../../consumers/quoted-string-consumer.js';
import type { ConsumerService } from '../../services/consumer-service.js';
import type { Place } from './place.js';
import { withConsumer } from './with-consumer.js';

/** Never starts, so its parent reads quotation marks as text. */
class IdleQuotedStringConsumer extends QuotedStringConsumer {
  protected override getTokenSeparators(): readonly Separator[] {
    return [];
  }

  protected override isStartToken(): boolean {
    return false;
  }
}

/** The service for a piece in this place. With `quotes: false`, its consumers read no quoted strings. */
export function serviceAt({ stops }: Place, service: ConsumerService): ConsumerService {
  return stops.syntax.hasQuotes ? service : withConsumer(service, 'quotedString', IdleQuotedStringConsumer);
}
