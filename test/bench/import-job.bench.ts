// A fleet list through the API of a whole system, from the upload until the job is done: first as a preview, then
// loaded, which is done when the fleet view shows every ship. Each size has a new system, warmed by a smaller import.
// The ships are assessed in the background meanwhile and afterwards, as in real use. During the load another user
// registers a ship, reads her certificate's status and lists the fleet, once a second.
// SHIPS sets the larger size; the smaller is a tenth of it.
import { setTimeout as sleep } from 'node:timers/promises';
import { administrator, imoNumber, type Api } from '../support/api';
import { startSystem } from '../support/running-system';
import { median, medianTimesMs, reportRatio, timeMs, type Benchmark } from './measure';
import { peakMemoryMiB } from './outflow-system';

const SHIPS = Number(process.env.SHIPS ?? 100_000);
const WARMING_SHIPS = 250;
const PREVIEWS = 3;

function listOf(ships: number, firstSerial: number) {
  const rows = Array.from({ length: ships }, (_, at) => `${imoNumber(firstSerial + at)},Ship ${at},Malta,Ro-Ro`);
  return { ships, file: ['IMO,Name,Flag,Type', ...rows].join('\n') };
}

async function importList(user: Api, { ships, file }: ReturnType<typeof listOf>, preview: boolean) {
  let job = await user.post(`/imports/ships?preview=${preview}`, file);
  while (job.state === 'running') job = await sleep(100).then(() => user.get(`/imports/${job.id}`));
  if (job.created !== ships) throw new Error(`The import created ${job.created} of ${ships} ships`);
}

async function answersDuring(user: Api, work: Promise<unknown>) {
  const answers: { ms: number; failed: boolean }[] = [];
  const ask = async (method: string, path: string, body?: object) => {
    const start = performance.now();
    const answer = await user.send(method, path, body);
    answers.push({ ms: performance.now() - start, failed: answer.status >= 400 });
    return answer.body;
  };
  const ended = work.then(() => true);
  do {
    const { id } = await ask('POST', '/ships', { format: 'cofferdam.ship/1', name: 'A newcomer', flag: 'LR' });
    await ask('GET', `/ships/${id}/certificates/iopp`);
    await ask('GET', '/ships?limit=20');
  } while (!(await Promise.race([ended, sleep(1000)])));
  return answers;
}

async function measure(ships: number) {
  const system = await startSystem();
  try {
    const admin = administrator(system);
    const other = await admin.addUser(await admin.flagAdministration('LR'), 'flag-officer');
    const list = listOf(ships, 800_000);
    await importList(admin, listOf(WARMING_SHIPS, 700_000), false);
    const batch = await admin.post('/batches', { ships: 'all' });
    await admin.getWhen(`/batches/${batch.id}`, ({ done }) => done === WARMING_SHIPS);
    const { preview } = await medianTimesMs({ preview: () => importList(admin, list, true) }, PREVIEWS);
    const loading = timeMs(() => importList(admin, list, false));
    const [load, memoryMiB, answers] = await Promise.all([
      loading,
      peakMemoryMiB(system.pid, loading),
      answersDuring(other, loading),
    ]);
    return { preview, load, memoryMiB, answers };
  } finally {
    await system.stop();
  }
}

export const run: Benchmark = async () => {
  const [small, large] = [await measure(SHIPS / 10), await measure(SHIPS)];
  for (const job of ['preview', 'load'] as const) {
    const working = `${large[job].toFixed(0)} ms against ${small[job].toFixed(0)} ms`;
    reportRatio(`a ${job} of ${SHIPS} rows against ${SHIPS / 10}`, large[job] / small[job], { atMost: 11 }, working);
  }
  const { answers, memoryMiB } = large;
  console.log(
    `         most memory while loading: ${memoryMiB.toFixed(0)} MiB against ${small.memoryMiB.toFixed(0)} MiB`,
  );
  const [times, failures] = [answers.map(({ ms }) => ms), answers.filter(({ failed }) => failed).length];
  const waits = `median ${median(times).toFixed(0)} ms, longest ${Math.max(...times).toFixed(0)} ms, ${failures} failed`;
  console.log(`         another user's ${answers.length} requests meanwhile: ${waits}`);
};
