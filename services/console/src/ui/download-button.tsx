import { Button, type ButtonProps } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { IconDownload } from '@tabler/icons-react';
import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Route } from '#libs/contracts';
import { send, type InputOf } from '../api/call';
import { withDays } from './words';

export function saveFile(content: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Fetches before it saves, so that a refusal shows as words and not as a broken file. */
export function useDownload<R extends Route>(route: R, name?: string): UseMutationResult<void, Error, InputOf<R>> {
  return useMutation({
    async mutationFn(input: InputOf<R>) {
      const response = await send(route, input);
      const given = /filename="(.+?)"/.exec(response.headers.get('content-disposition') ?? '')?.[1];
      saveFile(await response.blob(), given ?? name ?? 'download');
    },
    onError: ({ message }) =>
      void notifications.show({ color: 'red', title: 'No file was made', message: withDays(message) }),
  });
}

export function DownloadButton<R extends Route>({
  route,
  input,
  name,
  children,
  ...button
}: ButtonProps & {
  route: R;
  input: InputOf<R>;
  /** Where the server gives the file none. */ name?: string;
}): ReactNode {
  const download = useDownload(route, name);
  return (
    <Button
      variant="default"
      leftSection={<IconDownload size={16} aria-hidden />}
      loading={download.isPending}
      onClick={() => download.mutate(input)}
      {...button}
    >
      {children}
    </Button>
  );
}
