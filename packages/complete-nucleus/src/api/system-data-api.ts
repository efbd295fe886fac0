import { SdamSession, type SdamServices } from '../system-data/sdam-session.js';

/** SDAM, the system data access method. */
export class SystemDataApi {
  readonly #services: SdamServices;

  constructor(services: SdamServices) {
    this.#services = services;
  }

  /** OPEN. A program may have several sessions, each with its own position. */
  open(): SdamSession {
    return new SdamSession(this.#services);
  }
}
