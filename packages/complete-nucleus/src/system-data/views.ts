import { VIEWS, type CONTAINERS } from '../generated/system-data.js';

export type ContainerName = (typeof CONTAINERS)[number]['name'];

/** A row of specs/system-data.yaml. */
export interface View {
  readonly name: string;
  /** The physical record id. */
  readonly id: number;
  readonly container: ContainerName;
  /** It holds plain records for any program, and not the monitor's documents. */
  readonly open: boolean;
}

export const ALL_VIEWS: readonly View[] = Object.values(VIEWS);

export function findView(name: string): View | undefined {
  return ALL_VIEWS.find((view) => view.name === name);
}
