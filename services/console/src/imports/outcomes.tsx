import { Group, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { routes, type Import, type ImportedItem } from '#libs/contracts';
import { useList } from '../api/reading';
import { describePlace, factByFact, factText } from '../particulars/fact-words';
import { partOf, SHIP } from '../particulars/fields';
import { PagedTable } from '../ui/data-table';
import { DownloadButton } from '../ui/download-button';
import { ExportMenu } from '../ui/export-menu';
import { PageLink, Panel } from '../ui/layout';
import classes from '../ui/tiles.module.css';
import { Tag } from '../ui/tones';
import { numberText, sentenceCase, withDays } from '../ui/words';
import { KINDS } from './kinds';
import { RowNotes } from './row-notes';

type Shown = ImportedItem['outcome'] | 'warnings';

/** The counts of an import, each of which opens its rows. */
export function Outcomes({ job }: { job: Import }): ReactNode {
  const tiles: readonly (readonly [Shown, string, number])[] = [
    ['created', job.preview ? 'To add' : 'Added', job.created],
    ['updated', job.preview ? 'To change' : 'Changed', job.updated],
    ['unchanged', 'Unchanged', job.unchanged],
    ['refused', 'Refused', job.refusedCount],
    ['warnings', 'Warnings', job.warningCount],
  ];
  const mostPressing = (['refused', 'warnings', 'updated', 'created'] as const).find((each) =>
    tiles.some(([name, , count]) => name === each && count > 0),
  );
  const [shown, setShown] = useState<Shown>(mostPressing ?? 'unchanged');
  const params = { id: job.id };
  const downloads =
    shown === 'refused' && job.refusedCount > 0
      ? (['xlsx', 'csv'] as const).map((format) => (
          <DownloadButton
            key={format}
            size="xs"
            route={routes.downloadRefusedRows}
            input={{ params, query: { format } }}
          >
            Refused rows as {format === 'csv' ? 'CSV' : 'Excel'}
          </DownloadButton>
        ))
      : shown === 'warnings' &&
        job.warningCount > 0 && <ExportMenu route={routes.listImportWarnings} input={{ params }} />;
  return (
    <>
      <div className={classes.tiles} role="group" aria-label="Outcomes">
        {tiles.map(([name, label, count]) => (
          <button
            key={name}
            type="button"
            className={classes.tile}
            aria-pressed={name === shown}
            onClick={() => setShown(name)}
          >
            {label} <strong>{numberText(count)}</strong>
          </button>
        ))}
      </div>
      <Panel flush title={tiles.find(([name]) => name === shown)?.[1]} actions={downloads}>
        {shown === 'refused' ? (
          <RowNotes key={shown} refused={job.refused} layout={job.layout} empty="No row was refused." />
        ) : shown === 'warnings' ? (
          <RowNotes key={shown} warnings={job.warnings} layout={job.layout} empty="There are no warnings." />
        ) : (
          <Items key={shown} job={job} outcome={shown} />
        )}
      </Panel>
    </>
  );
}

function Items({ job, outcome }: { job: Import; outcome: ImportedItem['outcome'] }): ReactNode {
  const items = useList(routes.listImportedItems, { params: { id: job.id }, query: { outcome } });
  const { things, page } = KINDS[job.kind];
  const within = job.kind === 'tanks' || job.kind === 'soundings' ? partOf(SHIP, 'spaces') : SHIP;
  const changesOf = ({ changes = [] }: ImportedItem): ReactNode =>
    changes
      .flatMap((change) => factByFact(change, within))
      .map(({ path, from, to }) => {
        const { title, field } = describePlace(path, within);
        const [before, after] = [from, to].map((value) => (value === undefined ? 'unknown' : factText(field, value)));
        return (
          <Text key={path} lineClamp={3}>
            {path.endsWith('.content') ? 'A new file' : `${title}: ${before} → ${after}`}
          </Text>
        );
      });
  return (
    <PagedTable
      label={sentenceCase(things[1])}
      list={items}
      empty="None."
      columns={[
        { heading: 'Row', width: '5rem', cell: ({ row }) => `Row\u00a0${row}` },
        {
          heading: sentenceCase(things[0]),
          cell: ({ subject, ship, proposed }) => (
            <Group gap="xs">
              {ship ? <PageLink to={`/ships/${ship}${page}`}>{withDays(subject)}</PageLink> : withDays(subject)}
              {proposed && <Tag tone="notice">Proposal</Tag>}
            </Group>
          ),
        },
        outcome === 'updated' && { heading: 'Changes', cell: changesOf },
      ]}
    />
  );
}
