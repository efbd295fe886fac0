import { FileCatalogApi, type FileCatalogApiServices } from '../api/file-catalog-api.js';
import { HelpApi } from '../api/help-api.js';
import { InformationApi } from '../api/information-api.js';
import { MessagesApi } from '../api/messages-api.js';
import { SiteApi, type SiteApiServices } from '../api/site-api.js';
import type { Task } from '../dispatch/task.js';
import type { Authority } from '../security/authority.js';
import type { MessageTexts } from './message-texts.js';

/** What a site's administrator maintains, besides the users and the terminals. */
export interface SiteApis {
  readonly site: SiteApi;
  readonly fileCatalog: FileCatalogApi;
  readonly messages: MessagesApi;
  readonly information: InformationApi;
  readonly help: HelpApi;
}

export type SiteServices = SiteApiServices & FileCatalogApiServices & { readonly texts: MessageTexts };

export function siteApis(task: Task, authority: Authority, services: SiteServices): SiteApis {
  const { systemData, texts } = services;
  return {
    site: new SiteApi(task, authority, services),
    fileCatalog: new FileCatalogApi(task.terminal, authority, services),
    messages: new MessagesApi(authority, texts),
    information: new InformationApi(task.terminal, systemData),
    help: new HelpApi(authority, systemData),
  };
}
