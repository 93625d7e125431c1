// Some grammars can read one text in two ways, such as two optional words. So what pieces write is read once more, and
// the reading must match the writing step by step. The comparison sees values before `convert` has changed them.
import { isInvalid } from '../../diagnostics/defect.js';
import { isSameValue } from '../../format/changes.js';
import { ConsumerService } from '../../services/consumer-service.js';
import { PieceConsumer, type PiecePart } from './piece-consumer.js';
import { PieceOutput } from './piece-output.js';
import type { Trace } from './piece-reader.js';
import type { Place } from './place.js';
import type { Step } from './plan.js';
import { withoutComments } from './without-comments.js';

interface Reading {
  readonly value: unknown;
  readonly trace: Trace;
  readonly isComplete: boolean;
}

// The text is our own, and the parser's limits apply when the whole field is read.
const NO_LIMITS = { maxLength: Infinity, maxDepth: Infinity };

function withTrace(step: Step, { stops }: Place): Step {
  return {
    name: step.name,
    children: [step],
    isNext: () => true,
    missing: () => null,
    write: () => undefined,
    read(reader): Reading {
      const trace: Trace = (reader.trace = []);
      const value = reader.readChild(0);
      const isComplete = reader.peek(stops) >= reader.limit;
      reader.moveTo(reader.limit);
      return { value, trace, isComplete };
    },
  };
}

/** Reads what one step has written. */
export class ReadBack {
  private consumer: PieceConsumer | undefined;

  constructor(
    private readonly step: Step,
    private readonly place: Place,
  ) {}

  /** The value that `text` is read as, or null if it is not read as `written` meant it. */
  read(text: string, written: PieceOutput): { readonly value: unknown } | null {
    const { parts, defects } = (this.consumer ??= this.createConsumer()).parse(text, NO_LIMITS);
    const { value, trace, isComplete } = (parts[0] as PiecePart).data as Reading;
    if (!isComplete || defects.some(isInvalid)) return null;
    const check = new PieceOutput(written.writer, 'check');
    for (const entry of trace) {
      if (typeof entry === 'object') entry.step.write(entry.value, check);
      else check.shape.push(entry);
    }
    return isSameValue(check.shape, written.shape) ? { value } : null;
  }

  private createConsumer(): PieceConsumer {
    const service = new ConsumerService();
    const { step, place } = this;
    return new PieceConsumer(withTrace(step, place), place.hasPlainParentheses ? withoutComments(service) : service);
  }
}
