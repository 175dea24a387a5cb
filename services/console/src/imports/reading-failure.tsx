import type { ReactNode } from 'react';
import { Refused } from '../api/call';
import { Failure } from '../ui/states';
import { Callout } from '../ui/tones';
import { withDays } from '../ui/words';

export function isNotUnderstood(error: unknown): error is Refused {
  return error instanceof Refused && error.problem.status === 400;
}

interface Props {
  readonly error: Error;
  /** Whether the table is shown below, to be corrected. */
  readonly isShown: boolean;
  readonly retry?: () => void;
}

/** Why a file or pasted cells could not be read, and what the user can do about it. */
export function ReadingFailure({ error, isShown, retry }: Props): ReactNode {
  if (!isShown || !isNotUnderstood(error)) return <Failure error={error} retry={retry} />;
  return (
    <Callout tone="warning" alert title="Say below how to read it">
      {withDays(error.problem.detail.replace(/^(?=has |is )/, 'The text '))}
    </Callout>
  );
}
