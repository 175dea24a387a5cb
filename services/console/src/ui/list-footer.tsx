import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { PagedReading } from '../api/reading';
import { ExportMenu } from './export-menu';
import { SmallPrint } from './layout';
import { numberText } from './words';

interface Props {
  readonly list: PagedReading<unknown>;
  /** A sentence to follow the count. */
  readonly note?: string | false;
  /** The words on the button for more rows. */
  readonly more?: string;
}

/** A list's count, more rows on request, and the whole of it as a file. */
export function ListFooter({ list, note, more = 'Show more' }: Props): ReactNode {
  const { data, route, input, loadMore, isLoadingMore } = list;
  if (!data?.items.length) return null;
  return (
    <Group justify="space-between" px="md" py={6} style={{ borderTop: '1px solid var(--line)' }}>
      <SmallPrint>
        {numberText(data.items.length)} of {data.totalIsEstimate && 'about '}
        {numberText(data.total)}
        {note && `. ${note}`}
      </SmallPrint>
      <Group gap="xs">
        {loadMore && (
          <Button size="compact-sm" variant="default" loading={isLoadingMore} onClick={loadMore}>
            {more}
          </Button>
        )}
        <ExportMenu route={route} input={input} />
      </Group>
    </Group>
  );
}
