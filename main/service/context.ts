import type { ServiceEvent } from '../../shared/api/events.ts';
import type { Answers, RequestBody, RequestName } from '../../shared/api/requests.ts';
import { History } from '../curation/history.ts';
import { Decoders } from '../decoding/decoders.ts';
import { Exporter } from '../export/exporter.ts';
import { Indexer } from '../indexer/indexer.ts';
import { Analyst } from '../insights/analyst.ts';
import type { Connection } from '../library/connection.ts';
import { connect } from '../library/database.ts';
import { Lister } from '../library/lister.ts';
import { PreviewPipeline } from '../previews/pipeline.ts';
import { Downloads } from './downloads.ts';
import { EventHub } from './event-hub.ts';
import { RestoreWatch } from './restores.ts';

/** What the service is made of. Its handlers take what they need from here. */
export interface ServiceContext {
  /** The library's folder. */
  library: string;
  db: Connection;
  lister: Lister;
  history: History;
  decoders: Decoders;
  previews: PreviewPipeline;
  events: EventHub;
  indexer: Indexer;
  analyst: Analyst;
  exporter: Exporter;
  downloads: Downloads;
  restores: RestoreWatch;
}

export function createContext(library: string, decoders: Decoders = new Decoders()): ServiceContext {
  const db = connect(library);
  const events = new EventHub();
  const emit = (event: ServiceEvent): void => events.emit(event);
  const previews = new PreviewPipeline(db, decoders, emit, (event) => events.order(event));
  const followIndexer = (event: ServiceEvent): void => {
    emit(event);
    if (event.type === 'import' && !event.progress && events.canOrder) void previews.fillInPosters();
  };
  const context = {
    library,
    db,
    events,
    decoders,
    lister: new Lister(db),
    history: new History(db, () => emit({ type: 'library' })),
    previews,
    indexer: new Indexer(db, decoders, followIndexer),
    analyst: new Analyst(library),
    exporter: new Exporter(),
    downloads: new Downloads(),
  };
  return { ...context, restores: new RestoreWatch(context) };
}

export async function closeContext({
  db,
  indexer,
  previews,
  decoders,
  analyst,
  exporter,
  downloads,
  restores,
}: ServiceContext): Promise<void> {
  restores.close();
  await indexer.close();
  for (const part of [previews, decoders, analyst, exporter, downloads, db]) part.close();
}

type Answer<Name extends RequestName> = Answers[Name] extends null ? void : Answers[Name];

/** `signal` aborts when the page stops waiting. */
export type Handlers<Names extends RequestName = RequestName> = {
  [Name in Names]: (body: RequestBody<Name>, signal: AbortSignal) => Answer<Name> | Promise<Answer<Name>>;
};
