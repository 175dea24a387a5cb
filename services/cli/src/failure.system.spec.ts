import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { administrator } from '#test/api';
import { caseShipPath, cofferdam, PROGRAM, scratchFolder } from '#test/run-cli';

const { url, token } = administrator();
const signedIn = { COFFERDAM_URL: url, COFFERDAM_TOKEN: token! };
const signedOut = { COFFERDAM_URL: '', COFFERDAM_TOKEN: '', COFFERDAM_CREDENTIALS: `${scratchFolder().path}/none` };

it.each([
  ['bad-usage', ['ships', '--colour'], signedOut, {}],
  ['bad-input', ['schedule', 'absent.json'], signedOut, { file: 'absent.json', errors: [{ place: '' }] }],
  ['not-signed-in', ['deadlines'], signedOut, {}],
  ['bad-token', ['ships'], { ...signedIn, COFFERDAM_TOKEN: 'lapsed' }, { status: 401 }],
  ['not-found', ['batch', 'start', 'No such ship'], signedIn, {}],
])('with --json, a failure is the one document: %s', (code, args, env, more) => {
  const { status, stderr, json } = cofferdam([...args, '--json'], env);
  expect([status, json()]).toMatchObject([2, { error: { code, ...more } }]);
  expect(stderr).toContain(json().error.detail);
});

it('gives the verdict when nobody reads its output', async () => {
  const args = ['assess', caseShipPath('container-ship'), caseShipPath('absent'), '--jobs', '1', '--json'];
  const child = spawn(process.execPath, [PROGRAM, ...args]);
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await once(child, 'exit')).toEqual([2, null]);
});
