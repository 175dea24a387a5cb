import { Button, Group, Modal, Stack, Textarea } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useMemo, useState, type ReactNode } from 'react';
import { routes } from '#libs/contracts';
import { differencesBetween, layOverSpaces, mergeSoundings, mergeTank, type Space } from '#libs/schemas';
import { call } from '../../api/call';
import { ReadingFailure } from '../../imports/reading-failure';
import { RowNotes } from '../../imports/row-notes';
import { Fold } from '../../imports/setting-inputs';
import { NO_CHOICES, queryOf } from '../../imports/settings';
import { TableSetUp } from '../../imports/table-set-up';
import { DataTable } from '../../ui/data-table';
import { Loading } from '../../ui/states';
import { Tag } from '../../ui/tones';
import { countText, sentenceCase } from '../../ui/words';
import { Fact } from '../changes-table';
import classes from '../particulars.module.css';
import { fieldAt, valueAt } from '../paths';
import { useEditing } from './editing';

export interface Pasting {
  readonly kind: 'tanks' | 'soundings';
  readonly text: string;
}

const WORDS = {
  tanks:
    'Copy the rows with their titles, such as Tank, Use and Capacity. A blank erases nothing, and a capacity replaces no shape.',
  soundings: 'Copy the rows with their titles: Tank, Sounding and Volume, ending with the full tank.',
};

type Result = ReturnType<typeof layOverSpaces>['results'][number];

function changes(result: Result): boolean {
  return 'space' in result && differencesBetween(result.before, result.space).length > 0;
}

/** Has the server read pasted cells as it reads a file, and shows what they would do to the grid. */
export function PasteTable({ kind, text: pasted, onClose }: Pasting & { onClose: () => void }): ReactNode {
  const { ship, set } = useEditing();
  const [typed, setTyped] = useState(pasted);
  const [choices, setChoices] = useState(NO_CHOICES);
  const [text] = useDebouncedValue(typed, 300);
  const file = useMemo(() => new Blob([text]), [text]);
  const reading = useQuery({
    queryKey: ['pasted', kind, text, choices],
    queryFn: ({ signal }) => {
      const input = { file, query: queryOf(choices) };
      return call(kind === 'tanks' ? routes.readTanks : routes.readSoundings, input, signal);
    },
    enabled: text.trim() !== '',
    placeholderData: (previous) => previous,
  });
  const table = text.trim() === '' ? undefined : reading.data;
  const known = ((valueAt(ship, ['spaces']) ?? []) as Space[]).filter((space) => Object.keys(space).length > 0);
  const laid =
    table &&
    ('spaces' in table
      ? layOverSpaces(known, table.spaces, mergeTank)
      : layOverSpaces(known, table.tanks, mergeSoundings));
  const count = laid?.results.filter(changes).length ?? 0;
  const isSettled = text === typed && !reading.isFetching;

  function take(): void {
    set(['spaces'], laid?.spaces);
    onClose();
  }

  return (
    <Modal opened onClose={onClose} title={`Paste ${kind} from a spreadsheet`} size="xl">
      <Stack gap="sm">
        <Textarea
          data-autofocus
          label="Cells"
          description={WORDS[kind]}
          rows={5}
          wrap="off"
          value={typed}
          onChange={(event) => setTyped(event.currentTarget.value)}
        />
        {reading.error && <ReadingFailure error={reading.error} isShown retry={() => void reading.refetch()} />}
        {reading.isLoading && <Loading />}
        {laid && <Results results={laid.results} />}
        {table && table.refused.length + table.warnings.length > 0 && (
          <div className={classes.framed}>
            <RowNotes refused={table.refused} warnings={table.warnings} layout={table.layout} />
          </div>
        )}
        {text.trim() !== '' && (
          <Fold title="How the cells are read" open={reading.isError || table?.refused.some(({ option }) => option)}>
            <TableSetUp
              kind={kind}
              file={file}
              read={table?.layout}
              names={
                kind === 'tanks'
                  ? ['decimalMark', 'headerRow']
                  : ['decimalMark', 'headerRow', 'tank', 'referenceHeight']
              }
              choices={choices}
              onChange={setChoices}
            />
          </Fold>
        )}
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onClose}>
            Cancel
          </Button>
          <Button disabled={count === 0 || !isSettled} onClick={take}>
            Take {count === 0 ? 'the tanks' : countText(count, 'tank')}
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}

function Results({ results }: { results: readonly Result[] }): ReactNode {
  const outcome = (result: Result): ReactNode => {
    if ('cause' in result) return <Tag tone="bad">Refused</Tag>;
    if (!changes(result)) return <Tag tone="quiet">Unchanged</Tag>;
    return result.before ? <Tag tone="notice">Changed</Tag> : <Tag tone="good">New</Tag>;
  };
  const facts = (result: Result): ReactNode =>
    'cause' in result ? (
      sentenceCase(result.cause)
    ) : (
      <>
        <Fact field={fieldAt(['spaces'])} value={{ ...result.space, id: undefined }} />
        {result.warning && (
          <div>
            <Tag tone="warning">Note</Tag> {sentenceCase(result.warning)}
          </div>
        )}
      </>
    );
  return (
    <div className={classes.framed}>
      <DataTable
        label="Pasted tanks"
        rows={results}
        empty="No tank could be read."
        columns={[
          { heading: 'Tank', cell: ({ id }) => id },
          { heading: 'Outcome', cell: outcome },
          { heading: 'Will be', cell: facts },
        ]}
      />
    </div>
  );
}
