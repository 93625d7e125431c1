import type { Span } from '../diagnostics/defect.js';
import type { TaggedText } from '../encoding/languages.js';
import type { TokenIterator } from '../tokens/token-iterator.js';
import { AddressGroupPart, type GroupFields } from './address-group-part.js';
import { AddressPart, type MailboxFields } from './address-part.js';
import { CommentPart } from './comment-part.js';
import type { HeaderPart } from './header-part.js';
import { LiteralPart } from './literal-part.js';
import { MimeLiteralPart } from './mime-literal-part.js';
import { ParameterPart } from './parameter-part.js';
import { QuotedStringPart } from './quoted-string-part.js';
import { Token } from './token.js';

/** Makes the parts that consumers yield. It decodes nothing; MimeLiteralPartFactory does. */
export class HeaderPartFactory {
  /** The default part for text that people read. `tokens` takes any defects, and is the span unless one is given. */
  newInstance(text: string, tokens?: TokenIterator, span: Span | undefined = tokens): HeaderPart {
    return this.newLiteralPart(text, span);
  }

  /** A part for text that is yet to be interpreted. */
  newToken(text: string, span?: Span): Token {
    return new Token(text, span);
  }

  /** A part for text that stays as it is. */
  newLiteralPart(text: string, span?: Span): LiteralPart {
    return new LiteralPart(text, span);
  }

  /** A part for text that was joined from decoded parts. */
  newMimeLiteralPart(text: TaggedText, span?: Span): MimeLiteralPart {
    return new MimeLiteralPart(text, span);
  }

  /** A part for a quoted string; `content` is the default part for `undecoded`. */
  newQuotedStringPart(undecoded: string, content: HeaderPart, span?: Span): QuotedStringPart {
    return new QuotedStringPart(undecoded, content, span);
  }

  /** A part for a comment. */
  newCommentPart(text: TaggedText, span?: Span): CommentPart {
    return new CommentPart(text, span);
  }

  /** A part for a parameter or tag. */
  newParameterPart(name: string, text: TaggedText, span?: Span): ParameterPart {
    return new ParameterPart(name, text, span);
  }

  /** A part for a mailbox. An address in angle brackets comes here first without its name, then with it. */
  newAddressPart(fields: MailboxFields, span?: Span): AddressPart {
    return new AddressPart(fields, span);
  }

  /** A part for a group. It comes here first without its name, then with it. */
  newAddressGroupPart(fields: GroupFields, span?: Span): AddressGroupPart {
    return new AddressGroupPart(fields, span);
  }
}
