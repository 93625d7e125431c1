import { AbstractConsumer, READ_STRETCH } from '../../consumers/abstract-consumer.js';
import { CommentConsumer } from '../../consumers/comment-consumer.js';
import { CONSUMER_LABEL } from '../../consumers/engine/separators.js';
import { createLookahead } from '../../consumers/helpers/lookahead.js';
import type { MarkSyntax } from '../../consumers/helpers/mark-syntax.js';
import { Marks } from '../../consumers/helpers/marks.js';
import type { Span } from '../../diagnostics/defect.js';
import type { ConsumerService } from '../../services/consumer-service.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';

/** Hands the comments that no piece reads to the consumer for comments. Its defects count, and its parts are dropped. */
export class SkippedComments extends AbstractConsumer {
  readonly [CONSUMER_LABEL] = 'skipped text';
  private readonly opener: Marks;

  constructor(service: ConsumerService, syntax: MarkSyntax) {
    super(service.partFactory, [service.get('comment')]);
    this.opener = new Marks(['('], syntax);
  }

  /** Reads each comment in the span. The caller moves the iterator afterwards. */
  read({ start: from, end: limit }: Span, tokens: TokenIterator): void {
    const lookahead = tokens.remember(createLookahead);
    for (let start = this.opener.find(lookahead, from, limit); start < limit;) {
      const end = lookahead.skipComment(start);
      if (start < end && end <= limit) this[READ_STRETCH]({ start, end }, tokens);
      start = this.opener.find(lookahead, Math.max(end, start + 1), limit);
    }
  }
}

/** Undefined unless the user has replaced the consumer for comments. The stock one would only decode text to drop it. */
export function createSkippedComments(service: ConsumerService, syntax: MarkSyntax): SkippedComments | undefined {
  const isReplaced = service.get('comment').constructor !== CommentConsumer;
  return syntax.hasComments && isReplaced ? new SkippedComments(service, syntax) : undefined;
}
