import { CommentConsumer } from '../../consumers/comment-consumer.js';
import type { Separator } from '../../consumers/engine/separators.js';
import type { ConsumerService } from '../../services/consumer-service.js';
import { withConsumer } from './with-consumer.js';

/** Never starts, so its parent reads parentheses as text. */
class IdleCommentConsumer extends CommentConsumer {
  protected override getTokenSeparators(): readonly Separator[] {
    return [];
  }

  protected override isStartToken(): boolean {
    return false;
  }
}

/** A service like this one, with the user's replacements, whose consumers read no comments. */
export function withoutComments(service: ConsumerService): ConsumerService {
  return withConsumer(service, 'comment', IdleCommentConsumer);
}
