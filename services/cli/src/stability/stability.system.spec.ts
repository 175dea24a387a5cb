import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { boxShip, boxTanker } from '#test/box-ships';
import { binaryStl, boxFacets, moved, reversed, textStl } from '#test/hulls';
import { textOf } from '#test/pdf';
import { cofferdam, scratchFolder } from '#test/run-cli';

const folder = scratchFolder();
const stability = (ship: object, ...args: string[]) =>
  cofferdam(['stability', folder.write('ship.json', ship), ...args]);

function onHull(content: string | Uint8Array) {
  folder.write('hull.stl', content);
  return stability(boxShip({ hull: { file: 'hull.stl' } }), '--condition', 'given', '--json');
}

describe('cofferdam stability', () => {
  it.each([
    [0, {}],
    [1, { lightship: { mass: 30_000, centre: [50, 0, 6] } }],
    [3, { openings: undefined }],
  ])('exits %d', (status, changes) => {
    expect(stability(boxShip(changes), '--condition', 'given').status).toBe(status);
  });

  it.each([
    [['--condition', 'laden'], /ship\.json.*laden.*loaded, half/],
    [['--condition', 'half', '--flood', 'C9P'], /ship\.json.*C9P/],
    [['--condition', 'half', '--pdf', join(folder.path, 'nowhere', 'a.pdf')], /a\.pdf.*folder does not exist/],
  ])('refuses %j', (args, message) => {
    expect(stability(boxTanker(), ...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  it.each([
    ['a binary file whose header begins "solid"', binaryStl(boxFacets(), 'solid hull'), 0],
    ['three triangles reversed', textStl([...reversed(boxFacets().slice(0, 3)), ...boxFacets().slice(3)]), 1],
    ['millimetres', textStl(moved(boxFacets(), ([x, y, z]) => [1000 * x, 1000 * y, 1000 * z])), 1],
  ])('floats the box at 5 m from %s', (_, content, mends) => {
    const { equilibrium, notes } = onHull(content).json();
    expect([equilibrium.draught, notes.length]).toEqual([expect.closeTo(5, 6), mends]);
  });

  it('gives no figures from a hull file that is cut short', () => {
    const refused = onHull(binaryStl(boxFacets()).subarray(0, -10));
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('hull.stl') });
    expect(refused.json()).toEqual({ error: expect.objectContaining({ code: 'bad-input' }) });
  });

  it('sweeps alike on one thread and on two, and prints the report', () => {
    const [loaded] = boxTanker().conditions;
    const ship = boxTanker({ conditions: ['a', 'b', 'c', 'd'].map((id) => ({ ...loaded, id })) });
    const pdf = join(folder.path, 'report.pdf');
    const alone = stability(ship, '--damage', '--json', '--jobs', '1').json();
    expect(alone.caseCount).toBeGreaterThan(200);
    expect(stability(ship, '--damage', '--json', '--jobs', '2', '--pdf', pdf).json()).toEqual(alone);
    const text = textOf(readFileSync(pdf));
    for (const part of ['worst case of slack tanks', 'GZ (m)', 'Section at x', `All ${alone.caseCount} damage cases`])
      expect(text).toContain(part);
  });
});
