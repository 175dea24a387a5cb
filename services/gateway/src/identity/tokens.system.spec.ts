import { administrator, Api, freshShip } from '#test/api';

const admin = administrator();
let flag: { id: string };
let manager: Api;

const tokenFor = async (issuer: Api, user: { id: string }) =>
  new Api(admin.url, (await issuer.post(`/users/${user.id}/tokens`)).token, user);
const works = async (holder: Api) => (await holder.send('GET', '/me')).status === 200;

async function choosePassword({ id }: { id: string }) {
  const { url } = await manager.post(`/users/${id}/password-link`);
  await admin.anonymous().post('/auth/set-password', { token: url.split('#')[1], password: admin.password });
}

beforeAll(async () => {
  flag = await admin.flagAdministration('LR');
  manager = await admin.addUser(flag, 'user-manager');
});

it("names the issuer of another's token in its list and in every trail, also on a token got with it", async () => {
  const lent = await manager.addUser(flag, 'flag-officer');
  const second = await tokenFor(lent, lent.user);
  const { id } = await second.post('/ships', { ...freshShip(), flag: 'LR' });
  const issuedBy = { id: manager.user.id, name: 'The user-manager' };
  expect((await lent.get(`/users/${lent.user.id}/tokens`)).items).toMatchObject([{ issuedBy }, { issuedBy }]);
  const act = { action: 'registerShip', user: { id: lent.user.id }, tokenIssuedBy: issuedBy };
  expect((await lent.get(`/ships/${id}/audit-trail`)).items).toMatchObject([act]);
  expect((await manager.get(`/audit-trail?ship=${id}`)).items).toMatchObject([act]);
});

it("lets a user manager's token act only until the person has a password", async () => {
  const email = `${manager.user.id}@example.org`;
  const user = await manager.post('/users', { name: 'The surveyor', email, roles: ['surveyor'] });
  const early = await tokenFor(manager, user);
  const derived = await tokenFor(early, user);
  await choosePassword(user);
  expect([await works(early), await works(derived)]).toEqual([false, false]);
  const refused = await manager.send('POST', `/users/${user.id}/tokens`);
  expect([refused.status, refused.body.code]).toEqual([403, 'own-tokens-only']);
});

it('shows users what was done to their account, and leaves no token to whoever had its last password', async () => {
  const fromAdministrator = await admin.addUserWithPassword(flag, 'surveyor');
  const { user } = fromAdministrator;
  await choosePassword(user);
  const taken = await tokenFor(await fromAdministrator.signIn(), user);
  await choosePassword(user);
  expect([await works(taken), await works(fromAdministrator)]).toEqual([false, true]);

  const stranger = await admin.addUser(await admin.addOrganisation('operator'), 'user-manager');
  await stranger.send('POST', `/users/${user.id}/password-link`);
  const { items } = await fromAdministrator.get('/me/audit-trail?limit=6');
  expect(items.map((entry: any) => [entry.action, entry.user.name, entry.address, entry.tokenIssuedBy?.name])).toEqual([
    ['setPassword', 'The surveyor', '127.0.0.1', undefined],
    ['issuePasswordLink', 'The user-manager', undefined, expect.any(String)],
    ['issueToken', 'The surveyor', '127.0.0.1', undefined],
    ['signIn', 'The surveyor', '127.0.0.1', undefined],
    ['setPassword', 'The surveyor', '127.0.0.1', undefined],
    ['issuePasswordLink', 'The user-manager', undefined, expect.any(String)],
  ]);
});
