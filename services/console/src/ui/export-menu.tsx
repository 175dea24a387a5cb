import { Button, Loader, Menu } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Route } from '#libs/contracts';
import type { AnyInput } from '../api/call';
import { useDownload } from './download-button';

interface Props {
  /** A list of the API. */
  readonly route: Route;
  readonly input?: AnyInput;
  /** What it lists, where its place on the page does not say. */
  readonly things?: string;
}

/** Saves the whole of a list, under its filters. */
export function ExportMenu({ route, input, things }: Props): ReactNode {
  const download = useDownload(route);
  const save = (format: string): void =>
    download.mutate({ params: input?.params, query: { ...input?.query, limit: undefined, format } } as AnyInput);
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button
          size="compact-sm"
          variant="subtle"
          leftSection={download.isPending ? <Loader size={14} /> : <IconDownload size={14} aria-hidden />}
        >
          Export {things}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item onClick={() => save('xlsx')}>Excel workbook</Menu.Item>
        <Menu.Item onClick={() => save('csv')}>CSV</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
