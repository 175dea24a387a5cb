import { z } from 'zod';
import {
  calendarDateSchema,
  extensionParagraphSchema,
  freeText,
  historyEventSchema,
  lineOfText,
  type CertificateKind,
} from '#libs/schemas';

const day = calendarDateSchema.optional();

export const listedEventSchema = z.object({
  /** `certificate` is one whose survey the table does not name. */
  event: z.enum(['certificate', ...historyEventSchema.options.map(({ shape }) => shape.event.value)]),
  date: calendarDateSchema,
  result: z.enum(['satisfactory', 'unsatisfactory']),
  place: lineOfText().optional(),
  by: lineOfText(500).optional(),
  remarks: freeText().optional(),
  issuedOn: day,
  expiry: day,
  previousExpiry: day,
  under: extensionParagraphSchema.optional(),
  until: day,
});

export type ListedEvent = z.infer<typeof listedEventSchema> & {
  readonly row: number;
  readonly imo?: string;
  readonly kind: CertificateKind;
  /** The word by which the table says that this certificate no longer holds. */
  readonly ended?: string;
};
