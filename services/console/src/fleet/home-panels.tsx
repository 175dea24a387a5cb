import type { ReactNode } from 'react';
import { routes, type FleetShip } from '#libs/contracts';
import { useList, useRead } from '../api/reading';
import { ShipLink } from '../ship/ship-link';
import { DataTable, PagedTable, type Column } from '../ui/data-table';
import { SOON_DAYS } from '../ui/due';
import { PageLink, Panel } from '../ui/layout';
import { Loaded } from '../ui/states';
import { StateTag } from '../ui/tones';
import { dayText, flagName, instantText, numberText, withDays } from '../ui/words';
import { DEADLINE_COLUMNS } from './deadline-columns';
import { SHIP_COLUMN, STATUS_COLUMN } from './fleet-page';

const SHOWN = 8;

function AllOf({ to, total = 0 }: { to: string; total?: number }): ReactNode {
  return total > 0 && <PageLink to={to}>{total > SHOWN ? `All ${numberText(total)}` : 'Open the list'}</PageLink>;
}

const LOST = ['lapsed', 'expired', 'withdrawn', 'ceased'] as const;

/** Ships that had a certificate and have lost it. Those that never had one would drown them after an import. */
export function LostCertificates(): ReactNode {
  const query = { inService: true, limit: SHOWN };
  const lists = [
    useRead(routes.listShips, { query: { ...query, status: LOST[0] } }),
    useRead(routes.listShips, { query: { ...query, status: LOST[1] } }),
    useRead(routes.listShips, { query: { ...query, status: LOST[2] } }),
    useRead(routes.listShips, { query: { ...query, status: LOST[3] } }),
  ];
  const pages = lists.every(({ data }) => data) ? lists.flatMap(({ data }) => data ?? []) : undefined;
  const reading = {
    data: pages,
    error: lists.find(({ error }) => error)?.error,
    refetch: () => lists.map(({ refetch }) => refetch()),
  };
  const why: Column<FleetShip> = { heading: 'Why', cell: ({ certificate: { reason } }) => reason && withDays(reason) };
  return (
    <Panel
      flush
      title="Ships that have lost their certificate"
      actions={<PageLink to="/ships?inService=true&status=not-in-force">All without one</PageLink>}
    >
      <Loaded reading={reading}>
        {(pages) => (
          <DataTable
            label="Ships that have lost their certificate"
            rows={pages.flatMap(({ items }) => items)}
            columns={[{ ...SHIP_COLUMN, width: '26%' }, STATUS_COLUMN, why]}
            empty="No certificate has lapsed, expired, ceased or been withdrawn."
          />
        )}
      </Loaded>
    </Panel>
  );
}

export function CertifiedButFailing(): ReactNode {
  const { data } = useRead(routes.listShips, { query: { certifiedButFails: true, limit: SHOWN } });
  if (!data?.total) return null;
  return (
    <Panel
      flush
      title="Certified, but no longer complying"
      description="The certificate stays in force until someone withdraws it."
      actions={<AllOf to="/ships?status=in-force&verdict=fails" total={data.total} />}
    >
      <DataTable
        label="Certified ships that fail a rule"
        rows={data.items}
        columns={[
          { ...SHIP_COLUMN, width: '26%' },
          STATUS_COLUMN,
          {
            heading: 'Findings',
            unheaded: true,
            align: 'right',
            cell: ({ id }) => <PageLink to={`/ships/${id}/findings`}>See the findings</PageLink>,
          },
        ]}
        empty=""
      />
    </Panel>
  );
}

export function DueSoon(): ReactNode {
  const deadlines = useRead(routes.listDeadlines, { query: { days: SOON_DAYS, limit: SHOWN } });
  return (
    <Panel
      flush
      title={`Overdue, or due within ${SOON_DAYS} days`}
      description="Survey windows, expiries, and the ends of extensions, dispensations and conditions."
      actions={<AllOf to={`/deadlines?days=${SOON_DAYS}`} total={deadlines.data?.total} />}
    >
      <Loaded reading={deadlines}>
        {({ items }) => (
          <DataTable
            label="Deadlines"
            rows={items}
            columns={DEADLINE_COLUMNS}
            empty={`Nothing falls due in the next ${SOON_DAYS} days.`}
          />
        )}
      </Loaded>
    </Panel>
  );
}

export function ProposedRevisions(): ReactNode {
  const list = useList(routes.listWaitingRevisions, {});
  if (!list.data?.total) return null;
  return (
    <Panel flush title="Particulars that await acceptance" description="Oldest first.">
      <PagedTable
        label="Proposed revisions"
        list={list}
        empty=""
        columns={[
          { heading: 'Ship', width: '26%', cell: (waiting) => <ShipLink of={waiting} /> },
          {
            heading: 'Proposal',
            cell: ({ ship, revision, holdsFrom, incomingFlag }) => (
              <>
                <PageLink to={`/ships/${ship}/revisions/${revision}`}>Revision {revision}</PageLink>, from{' '}
                {dayText(holdsFrom)}
                {incomingFlag && `, to the flag of ${flagName(incomingFlag)}`}
              </>
            ),
          },
          { heading: 'Assessment', cell: ({ verdict }) => verdict && <StateTag state={verdict} /> },
          { heading: 'Proposed', cell: ({ proposedAt }) => instantText(proposedAt) },
        ]}
      />
    </Panel>
  );
}
