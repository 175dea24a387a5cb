import { Button } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { ImportKind } from '#libs/schemas';
import { mayUse, useUser } from '../session/session';
import { useShip } from '../ship/current-ship';
import { KINDS } from './kinds';

/** Leads from a ship's page to an import for her, for a user who may make one. */
export function ImportLink({ kind }: { kind: ImportKind }): ReactNode {
  const { id } = useShip();
  return (
    mayUse(useUser(), KINDS[kind].route) && (
      <Button
        component={Link}
        to={`/imports?kind=${kind}&ship=${id}`}
        size="compact-sm"
        variant="subtle"
        leftSection={<IconUpload size={14} aria-hidden />}
      >
        Import
      </Button>
    )
  );
}
