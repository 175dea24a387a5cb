import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { PROGRAM_VERSION, routes, SIGNING_SERVICES, type Backlog } from '#libs/contracts';
import { useRead } from '../api/reading';
import { ActButton, IN_ROW } from '../forms/act';
import { ChoiceField } from '../forms/fields';
import { DataTable } from '../ui/data-table';
import { DownloadButton } from '../ui/download-button';
import { ExportMenu } from '../ui/export-menu';
import { Page, Panel } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Tag } from '../ui/tones';
import { instantText, numberText, wordsOf } from '../ui/words';

export function SystemPage(): ReactNode {
  return (
    <Page
      title="System"
      description={`Cofferdam ${PROGRAM_VERSION}`}
      actions={<Anchor href="/docs">API reference</Anchor>}
    >
      <Services />
      <ParkedEvents />
      <SigningKeys />
    </Page>
  );
}

function jobsOf({ queues }: Backlog): string {
  if (queues.some(({ jobs }) => jobs === undefined)) return 'No answer';
  return numberText(queues.flatMap(({ jobs = {} }) => Object.values(jobs)).reduce((sum, count) => sum + count, 0));
}

function Services(): ReactNode {
  return (
    <Panel flush title="Services" actions={<ExportMenu route={routes.listServices} />}>
      <Loaded reading={useRead(routes.listServices, {})}>
        {({ items }) => (
          <DataTable
            label="Services"
            rows={items}
            empty="No service answers."
            columns={[
              { heading: 'Service', cell: ({ name }) => wordsOf(name) },
              {
                heading: 'State',
                cell: ({ answers }) => (answers ? <Tag tone="good">Answers</Tag> : <Tag tone="bad">No answer</Tag>),
              },
              {
                heading: 'Events to send',
                align: 'right',
                cell: ({ backlog }) => backlog && numberText(backlog.unsentEvents),
              },
              {
                heading: 'Events to handle',
                align: 'right',
                cell: ({ backlog }) => backlog && numberText(backlog.waitingEvents),
              },
              { heading: 'Jobs', align: 'right', cell: ({ backlog }) => backlog && jobsOf(backlog) },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}

function ParkedEvents(): ReactNode {
  return (
    <Panel
      flush
      title="Parked events"
      description="An event that could not be handled holds up only its own ship, and is tried again by itself."
      actions={<ExportMenu route={routes.listParkedEvents} />}
    >
      <Loaded reading={useRead(routes.listParkedEvents, {})}>
        {({ items }) => (
          <DataTable
            label="Parked events"
            rows={items}
            empty="No event is parked."
            columns={[
              { heading: 'Event', cell: ({ type, key }) => `${type.split('.').at(-1)} about ${key}` },
              { heading: 'Parked in', cell: ({ service }) => wordsOf(service) },
              { heading: 'Since', cell: ({ recordedAt }) => instantText(recordedAt) },
              { heading: 'Fault', cell: ({ lastError }) => lastError },
              {
                heading: 'Acts',
                unheaded: true,
                align: 'right',
                cell: ({ service, key }) => (
                  <ActButton
                    route={routes.retryParkedEvents}
                    initial={{ service, key }}
                    label="Retry"
                    button={IN_ROW}
                    submit="Retry now"
                    done="It is being tried again."
                  >
                    <Text>If it fails again, it stays parked.</Text>
                  </ActButton>
                ),
              },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}

function SigningKeys(): ReactNode {
  const acts = (
    <>
      <DownloadButton route={routes.listKeys} input={{}} name="keys.json" size="xs">
        Public keys
      </DownloadButton>
      <ActButton
        route={routes.rotateKeys}
        label="Rotate"
        title="Rotate signing keys"
        button={{ size: 'xs' }}
        submit="Rotate"
        done="The new keys are in use."
      >
        <Text>The old private keys are erased. What they signed still verifies.</Text>
        <ChoiceField name="service" label="Service" choices={SIGNING_SERVICES} required />
      </ActButton>
    </>
  );
  return (
    <Panel flush title="Signing keys" actions={acts}>
      <Loaded reading={useRead(routes.listKeys, {})}>
        {({ keys }) => (
          <DataTable
            label="Signing keys"
            rows={keys}
            empty="Nothing has been signed yet."
            columns={[
              { heading: 'Service', cell: ({ service }) => wordsOf(service) },
              { heading: 'Signs', cell: ({ crv }) => (crv === 'P-256' ? 'PDF documents' : 'Records and files') },
              { heading: 'Key', cell: ({ kid }) => `${kid.slice(0, 12)}…` },
              { heading: 'Made', cell: ({ createdAt }) => instantText(createdAt) },
              {
                heading: 'State',
                cell: ({ retiredAt }) => (retiredAt ? <Tag tone="quiet">Retired</Tag> : <Tag tone="good">In use</Tag>),
              },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}
