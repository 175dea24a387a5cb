import type { ReactNode } from 'react';
import { routes } from '#libs/contracts';
import { ImportLink } from '../imports/import-link';
import { useShip } from '../ship/current-ship';
import { ExportMenu } from '../ui/export-menu';
import type { Section } from './sections';
import type { WorkingRevision } from './working-revision';

/** The spreadsheets in which a section's facts come and go. */
export function SectionTables({ section, working }: { section: Section; working: WorkingRevision }): ReactNode {
  const input = { params: { id: useShip().id }, query: { revision: working.number } };
  const { spaces = [] } = working.particulars;
  if (section.id === 'hull') return <ImportLink kind="offsets" />;
  return (
    section.id === 'tanks' && (
      <>
        <ImportLink kind="tanks" />
        {spaces.length > 0 && <ExportMenu route={routes.listTanks} input={input} things="tanks" />}
        {spaces.some(({ table }) => table) && (
          <ExportMenu route={routes.listSoundings} input={input} things="soundings" />
        )}
      </>
    )
  );
}
