import { useLocation, useNavigate } from 'react-router';
import type { routes } from '#libs/contracts';
import type { ImportKind } from '#libs/schemas';
import { useWrite } from '../api/reading';
import { KINDS } from './kinds';
import { queryOf, type Choices } from './settings';

/** The server keeps no file after reading it, so the last one stays here for the import that follows its preview. */
const last: { importId?: string; file?: File } = {};

export function fileOf(importId: string): File | undefined {
  return last.importId === importId ? last.file : undefined;
}

/** The choices with which the open import was started, or that the next should start from. They are in the browser's history. */
export function useChoicesMade(): Choices | undefined {
  return (useLocation().state as Choices | null) ?? undefined;
}

/** A copy, since a browser cannot send a file that was saved again after it was chosen. */
export async function copyOf(file: File): Promise<File> {
  return new File([await file.arrayBuffer()], file.name);
}

interface Starting {
  readonly start: (file: File, choices: Choices, how: { preview: boolean; replace?: boolean }) => void;
  readonly reset: () => void;
  readonly isPending: boolean;
  readonly error: Error | null;
}

/** Starts an import or its preview, and opens its page. */
export function useStarting(kind: ImportKind): Starting {
  // The kinds differ only in their options, which the server checks.
  const { mutate, reset, isPending, error } = useWrite(KINDS[kind].route as typeof routes.importShips);
  const navigate = useNavigate();
  const start: Starting['start'] = (file, choices, { preview, replace }) =>
    mutate(
      { file, query: { ...queryOf(choices), preview, name: file.name } },
      {
        onSuccess({ id }) {
          Object.assign(last, { importId: id, file: preview ? file : undefined });
          void navigate(`/imports/${id}`, { state: choices, replace });
        },
      },
    );
  return { start, reset, isPending, error };
}
