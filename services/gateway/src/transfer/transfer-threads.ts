import { join } from 'node:path';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { TaskPool } from '#libs/threads';
import type { TransferTasks } from './transfer.worker';

/** Signs and checks transfer files off the event loop, one at a time, since each may take much memory. */
@Injectable()
export class TransferThreads extends TaskPool<TransferTasks> implements OnApplicationShutdown {
  constructor() {
    super({ file: join(__dirname, 'transfer.worker.js'), threads: 1, longestTaskS: 240 });
  }

  onApplicationShutdown(): Promise<void> {
    return this.close();
  }
}
