import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { routes } from '#libs/contracts';
import { bookPosition } from '#libs/record-audit';
import { useRead } from '../../api/reading';
import { useShip } from '../../ship/current-ship';
import { useAddressQuery } from '../../ui/address-state';
import { DataTable } from '../../ui/data-table';
import { ExportMenu } from '../../ui/export-menu';
import { Filters } from '../../ui/filters';
import { Faint, Panel } from '../../ui/layout';
import { Loaded } from '../../ui/states';
import { dayText } from '../../ui/words';
import { volumeText } from '../book';
import { BookFrame } from '../book-frame';
import { EntryLink } from '../book-lines';
import { FindingLine } from '../findings';
import { PeriodFilters } from '../reading/filters';
import { SeaMap } from './sea-map';

export function DischargesPage(): ReactNode {
  const { id } = useShip();
  const input = { params: { id }, query: useAddressQuery('from', 'to') };
  const discharges = useRead(routes.listBookDischarges, input);
  return (
    <BookFrame>
      {() => (
        <Panel
          flush
          title="Discharges to sea"
          description="Of the last three months, unless you choose a period."
          actions={<ExportMenu route={routes.listBookDischarges} input={input} />}
        >
          <Filters>
            <PeriodFilters />
          </Filters>
          <Loaded reading={discharges}>
            {({ items }) => (
              <>
                <SeaMap
                  label="Map of the discharges that are listed below"
                  marks={items
                    .filter(({ fixes }) => fixes.length > 0)
                    .map(({ entry, fixes, findings }) => ({
                      label: entry,
                      track: fixes.map(({ position }) => position),
                      flagged: findings.some(({ level }) => level !== 'note'),
                    }))}
                />
                <DataTable
                  label="Discharges"
                  rows={items.toReversed()}
                  empty="The book shows no discharge in this period."
                  columns={[
                    {
                      heading: 'Entry',
                      cell: ({ entry, title }) => (
                        <>
                          <EntryLink ship={id} entry={entry} /> {title}
                        </>
                      ),
                    },
                    { heading: 'Day', cell: ({ date }) => dayText(date) },
                    {
                      heading: 'From and to',
                      cell: ({ fixes }) =>
                        fixes.map(({ position }, index) => (
                          <div key={index}>{bookPosition(position).replace(' ', '\u00a0')}</div>
                        )),
                    },
                    {
                      heading: 'Quantity (m³)',
                      align: 'right',
                      cell: ({ quantityM3 }) => quantityM3 !== undefined && volumeText(quantityM3),
                    },
                    {
                      heading: 'Findings',
                      width: '40%',
                      cell: ({ findings }) => (
                        <Stack gap={4}>
                          {findings.map((finding) => (
                            <FindingLine key={finding.id} finding={finding} />
                          ))}
                          {findings.length === 0 && <Faint>None</Faint>}
                        </Stack>
                      ),
                    },
                  ]}
                />
              </>
            )}
          </Loaded>
        </Panel>
      )}
    </BookFrame>
  );
}
