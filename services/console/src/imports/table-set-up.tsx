import { NativeSelect, Stack } from '@mantine/core';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { routes } from '#libs/contracts';
import type { ImportKind, TableLayout, TableSample } from '#libs/schemas';
import { call, newKey } from '../api/call';
import { Failure, Loading } from '../ui/states';
import { ColumnMapping } from './column-mapping';
import classes from './imports.module.css';
import { SettingInput, Settings, type Choosing } from './setting-inputs';
import { asShown, SETTINGS, withOption, type Choices, type SettingName } from './settings';
import { SheetTop } from './sheet-top';

const OF_THE_PLACE: readonly SettingName[] = ['sheet', 'headerRow', 'encoding'];
const keys = new WeakMap<Blob, string>();

/** The top of the file's sheet. `read` is how a reader understood the file, where one did. */
export function useSample(
  kind: ImportKind,
  file: Blob | undefined,
  { options }: Choices,
  read?: TableLayout,
): UseQueryResult<TableSample> {
  if (file && !keys.has(file)) keys.set(file, newKey());
  const key = file && keys.get(file);
  const sheet = options.sheet ?? read?.sheet;
  const headerRow = options.headerRow ?? (sheet === read?.sheet ? read?.headerRow : undefined);
  const query = { kind, encoding: options.encoding, sheet, headerRow };
  return useQuery<TableSample>({
    queryKey: ['sample', key, query],
    queryFn: ({ signal }) => call(routes.sampleTable, { file: file!, query }, signal),
    enabled: file !== undefined,
    staleTime: Infinity,
    placeholderData: (previous, earlier) => (earlier?.queryKey[1] === key ? previous : undefined),
  });
}

interface Props extends Choosing {
  readonly kind: ImportKind;
  readonly file: Blob;
  readonly read?: TableLayout | undefined;
  /** The options on offer. */
  readonly names: readonly SettingName[];
}

/** Shows the file as it is, for the user to say which sheet, header and columns to read. */
export function TableSetUp({ kind, file, read, names, choices, onChange }: Props): ReactNode {
  const { data: sample, error, refetch } = useSample(kind, file, choices, read);
  const choosing = { choices, onChange };
  if (error)
    return (
      <>
        <Failure error={error} retry={() => void refetch()} />
        <Settings names={names} {...choosing} />
      </>
    );
  if (!sample) return <Loading />;
  const choose = (name: SettingName, value: string): void =>
    onChange(withOption(name === 'sheet' ? choices : asShown(choices, sample, names), name, value));
  const isAsRead = read?.sheet === sample.sheet && read.headerRow === sample.headerRow;
  const isText = sample.sheet === '';
  return (
    <Stack gap="md">
      <div className={classes.settings}>
        {names.includes('sheet') && sample.sheets.length > 1 && (
          <NativeSelect
            label={SETTINGS.sheet.label}
            data={sample.sheets.map((name) => name.trim())}
            value={choices.options.sheet ?? sample.sheet.trim()}
            onChange={(event) => choose('sheet', event.currentTarget.value)}
          />
        )}
        {names.includes('headerRow') && (
          <NativeSelect
            label={SETTINGS.headerRow.label}
            data={headerChoices(sample)}
            value={choices.options.headerRow ?? String(sample.headerRow)}
            onChange={(event) => choose('headerRow', event.currentTarget.value)}
          />
        )}
        {names.includes('encoding') && isText && <SettingInput name="encoding" {...choosing} />}
      </div>
      <SheetTop sample={sample} />
      {sample.fields.length > 0 && (
        <ColumnMapping
          layout={isAsRead ? withFieldsOf(read, sample) : sample}
          choices={choices}
          onChange={(next) => onChange(isAsRead ? next : asShown(next, sample, names))}
        />
      )}
      <Settings names={names.filter((name) => !OF_THE_PLACE.includes(name))} {...choosing} />
    </Stack>
  );
}

function headerChoices({ rows, headerRow }: TableSample): { value: string; label: string }[] {
  const numbers = new Set([0, ...rows.map(({ row }) => row), headerRow]);
  return [...numbers].map((row) => ({ value: String(row), label: row === 0 ? 'There is none' : `Row ${row}` }));
}

/** A reader may know a column by its content, and a sample only by its title. */
function withFieldsOf(read: TableLayout, sample: TableSample): TableSample {
  return { ...sample, columns: sample.columns.map((column, at) => ({ ...column, field: read.columns[at]?.field })) };
}
