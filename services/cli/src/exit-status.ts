import type { Problem } from '#libs/contracts';
import type { Verdict } from '#libs/findings';

/** `broken` is a fault of ours or of the machine, kept apart so that no script takes it for a verdict. */
export const EXIT = { good: 0, notGood: 1, badInput: 2, undecided: 3, broken: 70 } as const;

export const EXIT_BY_VERDICT: Readonly<Record<Verdict, number>> = {
  complies: EXIT.good,
  fails: EXIT.notGood,
  undecided: EXIT.undecided,
};

/** Ends a command with a message and no stack trace, where the user's input is not at fault or was judged elsewhere. */
export class CommandFailed extends Error {
  constructor(
    message: string,
    readonly exitStatus: number,
    /** A stable name for the cause. */
    readonly code: string = exitStatus === EXIT.badInput ? 'bad-input' : 'failed',
    /** What the system answered, where it refused. */
    readonly problem?: Problem,
  ) {
    super(message);
  }
}
