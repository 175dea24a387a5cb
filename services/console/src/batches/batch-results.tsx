import { useDidUpdate } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { routes, type Batch, type BatchResult } from '#libs/contracts';
import { verdictSchema } from '#libs/findings';
import { useList } from '../api/reading';
import { dimensionName } from '../design/dimension-names';
import { ruleSetName } from '../rules/rule-set-names';
import { ruleTitle } from '../rules/rule-title';
import { ShipLink } from '../ship/ship-link';
import { useAddressQuery } from '../ui/address-state';
import { PagedTable, type Column } from '../ui/data-table';
import { figureColumn } from '../ui/figure-column';
import { ChoiceFilter, Filters } from '../ui/filters';
import { Faint, Panel } from '../ui/layout';
import { StateTag, Tag } from '../ui/tones';
import { withDays, wordsOf } from '../ui/words';

const STATES = [
  { value: 'done', label: 'Calculated' },
  { value: 'failed', label: 'Not calculated' },
];
const CHANGES = [
  { value: 'true', label: 'Differ' },
  { value: 'false', label: 'Are the same' },
];

export function BatchResults({ batch }: { batch: Batch }): ReactNode {
  const params = { id: batch.id };
  const query = useAddressQuery('verdict', 'changed', 'state');
  const results = useList(routes.listBatchResults, { params, query });
  useDidUpdate(() => void results.refetch(), [batch.done, batch.failed]);
  return (
    <Panel flush title="Results">
      <Filters>
        <ChoiceFilter name="verdict" label="Verdict" choices={verdictSchema.options} />
        {!batch.sweep && <ChoiceFilter name="changed" label="Findings" choices={CHANGES} />}
        <ChoiceFilter name="state" label="Calculation" choices={STATES} />
      </Filters>
      <PagedTable
        label="Results"
        list={results}
        columns={batch.sweep ? variantColumns(batch.sweep, results.data?.items ?? []) : shipColumns(batch)}
        empty={batch.state === 'running' ? 'No result has come in yet.' : 'No result matches.'}
      />
    </Panel>
  );
}

function variantColumns(
  { vary }: NonNullable<Batch['sweep']>,
  results: readonly BatchResult[],
): (Column<BatchResult> | false)[] {
  return [
    { heading: 'Variant', cell: ({ number }) => number },
    ...vary.map(({ dimension }) =>
      figureColumn<BatchResult>(dimensionName(dimension), 2, ({ values }) => values?.[dimension]),
    ),
    results.some(({ cargo }) => cargo) && figureColumn('Cargo OM', 6, ({ cargo }) => cargo?.om),
    results.some(({ cargo }) => cargo) && figureColumn('Cargo C (m³)', 0, ({ cargo }) => cargo?.c),
    results.some(({ fuel }) => fuel) && figureColumn('Fuel OM', 6, ({ fuel }) => fuel?.om),
    {
      heading: 'Rules that fail',
      cell: ({ failed, error }) => {
        if (!failed) return <NotCalculated error={error} />;
        return failed.length === 0 ? <Tag tone="good">None</Tag> : failed.map(ruleTitle).join('; ');
      },
    },
  ];
}

function shipColumns({ compare }: Batch): Column<BatchResult>[] {
  const [first, second] = compare?.map(ruleSetName) ?? [];
  return [
    {
      heading: 'Ship',
      width: '22%',
      cell: ({ ship: { id, name, imo }, revision }) => (
        <ShipLink of={{ ship: id, shipName: name, imo }} page={`findings?revision=${revision}`} />
      ),
    },
    { heading: first ?? 'Before', cell: ({ verdictBefore }) => verdictBefore && <StateTag state={verdictBefore} /> },
    { heading: second ?? 'Now', cell: ({ verdict }) => verdict && <StateTag state={verdict} /> },
    {
      heading: 'Findings that differ',
      cell: ({ state, error, differences = [] }) => {
        if (state === 'failed') return <NotCalculated error={error} />;
        if (differences.length === 0) return <Faint>None</Faint>;
        return differences.map(({ rule, before = 'no-such-rule', after = 'no-such-rule' }) => (
          <div key={rule}>
            {ruleTitle(rule)}: <Faint>{`${wordsOf(before)} → ${wordsOf(after)}`.toLowerCase()}</Faint>
          </div>
        ));
      },
    },
  ];
}

function NotCalculated({ error = '' }: { error?: string }): ReactNode {
  return (
    <>
      <Tag tone="warning">Not calculated</Tag> {withDays(error)}
    </>
  );
}
