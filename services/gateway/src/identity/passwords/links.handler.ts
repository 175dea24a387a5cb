import { Injectable } from '@nestjs/common';
import { Refusal, refuse, routes, type ReplyOf, type RequestOf } from '#libs/contracts';
import { Answers, Writes } from '#libs/messaging';
import { Database, log, sql } from '#libs/platform';
import { exchangeOf } from '../../http/exchange';
import { RateLimits } from '../../http/rate-limits';
import { Mailer } from '../../mail/mailer';
import { AccountNotices } from '../account-notices';
import { findManaged } from '../users';
import { findLink, mailWithLink, storeLink, type Link } from './links';

@Injectable()
export class LinksHandler {
  constructor(
    private readonly db: Database,
    private readonly writes: Writes,
    private readonly limits: RateLimits,
    private readonly mailer: Mailer,
    private readonly notices: AccountNotices,
  ) {}

  @Answers(routes.issuePasswordLink)
  async issue(request: RequestOf<typeof routes.issuePasswordLink>): ReplyOf<typeof routes.issuePasswordLink> {
    // The link stays outside the reply that is stored for a repeated request.
    let made: { link: Link; email: string } | undefined;
    const reply = await this.writes.once(request, async (tx) => {
      const user = await findManaged(tx, request.caller, request.params.id);
      if (user instanceof Refusal) return user;
      if (!user.active) return refuse(409, 'account-ended', 'This account has been ended.');
      if (!user.email) return refuse(409, 'no-email', 'The user needs an e-mail address to sign in with.');
      await tx.run(sql`delete from password_links where user_id = ${user.id}`);
      const link = await storeLink(tx, user.id, user.hasPassword ? 'reset' : 'invitation', request.publicUrl);
      if (request.body.handOver)
        this.notices.tell(tx, request.caller, user, 'has been shown a link that sets your password');
      made = { link, email: user.email };
      return { purpose: link.purpose, expiresAt: link.expiresAt };
    });
    if (reply instanceof Refusal || !made) return reply;
    const mailed = this.mailer.configured && !request.body.handOver && (await this.mail(made.email, made.link));
    exchangeOf(request).details = { purpose: reply.purpose, mailed };
    return mailed ? reply : made.link;
  }

  @Answers(routes.forgotPassword)
  async forgot({ body, publicUrl }: RequestOf<typeof routes.forgotPassword>): ReplyOf<typeof routes.forgotPassword> {
    if (!this.mailer.configured)
      return refuse(409, 'no-mail', 'No mail is sent from here. Ask a user manager for a link.');
    const limited = await this.limits.take({ key: `reset ${body.email}`, most: 5, seconds: 60 * 60 });
    if (limited) return limited;
    // Not waited for, so that the time taken does not tell who has an account.
    this.mailReset(body.email, publicUrl).catch((err: unknown) => log.error({ err }, 'a reset link was not made'));
    return {};
  }

  @Answers(routes.describeLink)
  async describe({ body }: RequestOf<typeof routes.describeLink>): ReplyOf<typeof routes.describeLink> {
    const link = await findLink(this.db, body.token);
    return link instanceof Refusal ? link : { purpose: link.purpose, name: link.user.name, email: link.email };
  }

  /** Only for one who has a password: a user of the identity provider must not get round it this way. */
  private async mailReset(email: string, publicUrl: string): Promise<void> {
    const user = await this.db.first<{ id: string }>(
      sql`select id from users where email = ${email} and active and password_hash is not null`,
    );
    if (user) await this.mail(email, await storeLink(this.db, user.id, 'reset', publicUrl));
  }

  private async mail(email: string, link: Link): Promise<boolean> {
    try {
      await this.mailer.send(mailWithLink(email, link));
      return true;
    } catch (err) {
      log.error({ err }, 'a link was not mailed');
      return false;
    }
  }
}
