import { Injectable } from '@nestjs/common';
import {
  actorOf,
  isAdministrator,
  notFound,
  Refusal,
  refuse,
  routes,
  type ReplyOf,
  type RequestOf,
  type Token,
} from '#libs/contracts';
import { Answers, Writes } from '#libs/messaging';
import { Clock, Database, readPage, sql } from '#libs/platform';
import { exchangeOf } from '../http/exchange';
import { AccountNotices } from './account-notices';
import { newSecret } from './secrets';
import { lastDayOf, storeToken, TOKEN_COLUMNS } from './tokens';
import { canSignIn, findManaged } from './users';

@Injectable()
export class TokensHandler {
  constructor(
    private readonly db: Database,
    private readonly writes: Writes,
    private readonly clock: Clock,
    private readonly notices: AccountNotices,
  ) {}

  @Answers(routes.issueToken)
  async issue(request: RequestOf<typeof routes.issueToken>): ReplyOf<typeof routes.issueToken> {
    const { caller, params } = request;
    const { name, until } = request.body;
    // The secret stays outside the reply that is stored for a repeated request.
    let secret: string | undefined;
    const token = await this.writes.once(request, async (tx) => {
      // In turn with the choosing of a first password, which revokes what was issued before it.
      await tx.run(sql`select from users where id = ${params.id} for share`);
      const user = await findManaged(tx, caller, params.id);
      if (user instanceof Refusal) return user;
      const isOwn = user.id === caller.id;
      if (!isOwn && canSignIn(user) && !isAdministrator(caller))
        return refuse(403, 'own-tokens-only', `${user.name} can sign in, and must issue their own tokens.`);
      const lastDay = lastDayOf(until, this.clock.today());
      if (lastDay instanceof Refusal) return lastDay;
      secret = newSecret('token');
      this.notices.tell(tx, caller, user, 'has issued an API token that acts in your name');
      // A token that is got with another's token is still in that other's hands.
      const issuedBy = isOwn ? exchangeOf(request).tokenIssuedBy : actorOf(caller);
      return storeToken(tx, user.id, secret, name, lastDay, issuedBy);
    });
    return token instanceof Refusal ? token : { ...token, token: secret };
  }

  @Answers(routes.listTokens)
  async list({ caller, params, query }: RequestOf<typeof routes.listTokens>): ReplyOf<typeof routes.listTokens> {
    const listing = {
      columns: TOKEN_COLUMNS,
      from: sql`tokens`,
      where: sql`user_id = ${params.id}`,
      orderBy: [sql`created_at`, sql`id`],
    };
    const user = await findManaged(this.db, caller, params.id);
    return user instanceof Refusal ? user : readPage(this.db, listing, query);
  }

  @Answers(routes.revokeToken)
  revoke(request: RequestOf<typeof routes.revokeToken>): ReplyOf<typeof routes.revokeToken> {
    const { caller, params } = request;
    return this.writes.once(request, async (tx) => {
      const user = await findManaged(tx, caller, params.id);
      if (user instanceof Refusal) return user;
      const token = await tx.first<Token>(sql`
        update tokens set revoked_at = coalesce(revoked_at, now()) where id = ${params.token} and user_id = ${params.id}
        returning ${TOKEN_COLUMNS}`);
      return token ?? notFound('token');
    });
  }
}
