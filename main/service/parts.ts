import type { Answers, RequestBody, RequestName } from '../../shared/api/requests.ts';
import type { Exporter } from '../export/exporter.ts';
import type { Indexer } from '../indexer/indexer.ts';
import type { Analyst } from '../insights/analyst.ts';
import type { Connection } from '../library/connection.ts';
import type { Downloads } from './downloads.ts';
import type { EventHub } from './event-hub.ts';

/** What the service is made of. Its handlers take what they need from here. */
export interface Parts {
  db: Connection;
  events: EventHub;
  indexer: Indexer;
  analyst: Analyst;
  exporter: Exporter;
  downloads: Downloads;
}

type Answer<Name extends RequestName> = Answers[Name] extends null ? void : Answers[Name];

/** `signal` aborts when the page stops waiting. */
export type Handlers<Names extends RequestName = RequestName> = {
  [Name in Names]: (body: RequestBody<Name>, signal: AbortSignal) => Answer<Name> | Promise<Answer<Name>>;
};
