import { useEffect, useRef, type ReactNode } from 'react';
import type { TableSample } from '#libs/schemas';
import { Empty } from '../ui/states';
import classes from './imports.module.css';

const ROWS_ABOVE_TITLES = 3;

/** The first rows as a spreadsheet shows them, with the row of titles marked. */
export function SheetTop({ sample: { rows, columns, headerRow } }: { sample: TableSample }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const titles = frame.current?.querySelector<HTMLElement>('[data-place=titles]');
    frame.current?.scrollTo({ top: titles ? titles.offsetTop - ROWS_ABOVE_TITLES * titles.offsetHeight : 0 });
  }, [rows, headerRow]);
  if (rows.length === 0) return <Empty>This sheet is empty.</Empty>;
  return (
    <div ref={frame} className={classes.sheet} tabIndex={0} role="group" aria-label="The first rows">
      <table>
        <thead>
          <tr>
            {['Row', ...columns.map(({ column }) => column)].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ row, cells }) => (
            <tr key={row} data-place={row < headerRow ? 'above' : row === headerRow ? 'titles' : undefined}>
              <th scope="row">{row}</th>
              {columns.map(({ column }, at) => (
                <td key={column}>{cells[at]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
