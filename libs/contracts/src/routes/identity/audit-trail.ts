import { z } from 'zod';
import { calendarDateSchema, lineOfText } from '#libs/schemas';
import { actorSchema } from '../../access';
import { pageOf, pageQuery } from '../../paging';
import { defineRoute, idParams, idSchema } from '../../route';

const trail = { service: 'gateway', tag: 'Audit trail', method: 'GET' } as const;

const outcomeSchema = z.enum(['done', 'refused', 'unknown']);

export const auditTrailEntrySchema = z.object({
  requestId: z.uuid().describe('As in the `X-Request-Id` header and the logs.'),
  at: z.iso.datetime(),
  action: z.string().describe("The route's operation id."),
  summary: z.string().describe('What that route does, in words.'),
  method: z.string(),
  path: z.string(),
  user: actorSchema.optional().describe('For a failed sign-in, the user whose account was tried.'),
  tokenIssuedBy: actorSchema
    .optional()
    .describe("Where the act rests on a token that somebody else issued in the user's name."),
  ship: z.uuid().optional(),
  outcome: outcomeSchema.describe('`unknown` where a fault came between: the act may or may not have been done.'),
  status: z.int().optional(),
  code: z.string().optional().describe('Why it was refused.'),
  record: z.string().optional().describe('The id of what was made or changed.'),
  address: z.string().optional().describe("The network address. Not given in a ship's trail."),
  credential: z.string().optional().describe("`token:ID` or `sign-in:ID`. Not given in a ship's trail."),
  details: z.looseObject({}).optional().describe('What was asked, for a change to a user.'),
});
export type AuditTrailEntry = z.infer<typeof auditTrailEntrySchema>;

const filters = z.strictObject({
  ...pageQuery,
  user: idSchema.optional(),
  action: lineOfText().optional(),
  outcome: outcomeSchema.optional(),
  from: calendarDateSchema.optional().describe('The first day, at Greenwich.'),
  to: calendarDateSchema.optional().describe('The last day.'),
});

export const auditTrailRoutes = {
  listAuditTrail: defineRoute({
    ...trail,
    path: '/audit-trail',
    summary: 'Who did what and when, newest first',
    description: "A user manager sees what the organisation's own users did.",
    access: ['user-manager'],
    query: filters.extend({ ship: idSchema.optional(), organisation: idSchema.optional() }),
    reply: pageOf(auditTrailEntrySchema),
  }),
  listOwnAuditTrail: defineRoute({
    ...trail,
    path: '/me/audit-trail',
    summary: 'What was done in your name, and what others did to your account, newest first',
    access: 'any-user',
    query: filters,
    reply: pageOf(auditTrailEntrySchema),
  }),
  listShipAuditTrail: defineRoute({
    ...trail,
    path: '/ships/{id}/audit-trail',
    summary: 'Who did what to a ship and when, newest first',
    access: ['flag-officer'],
    params: idParams,
    query: filters,
    reply: pageOf(auditTrailEntrySchema),
  }),
};
