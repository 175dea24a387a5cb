import type { OnApplicationBootstrap, OnModuleDestroy } from '@nestjs/common';
import { BackgroundLoop } from '#libs/platform';
import type { Jobs } from './jobs';
import { LANES, type Lane } from './queues';

export interface DueRow {
  readonly id: string;
  readonly lane: Lane;
}

/** Feeds a queue from the database. An offer is repeated until the row's work is done. */
export abstract class QueueFeeder implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly loop: BackgroundLoop;

  constructor(
    private readonly jobs: Jobs,
    private readonly queue: string,
    lookEveryMs: number,
  ) {
    this.loop = new BackgroundLoop(`Queueing ${queue}`, () => this.offer(), lookEveryMs);
  }

  /** Marks the rows that are due as offered, and gives them in the order in which to work on them. */
  protected abstract takeDue(): Promise<readonly DueRow[]>;

  onApplicationBootstrap(): void {
    this.loop.start();
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all([this.loop.stop(), this.jobs.stop()]);
  }

  wake(): void {
    this.loop.wake();
  }

  private async offer(): Promise<boolean> {
    const due = await this.takeDue();
    for (const lane of LANES) {
      const ids = due.filter((row) => row.lane === lane).map(({ id }) => id);
      await this.jobs.offer(this.queue, lane, ids);
    }
    return false;
  }
}
