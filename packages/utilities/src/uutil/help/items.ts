import type { Api, HelpItem, HelpKey } from '@complete370/complete-nucleus';
import { SHIPPED } from './shipped.js';

export interface OwnedItem extends HelpItem {
  readonly isShipped: boolean;
}

export function keyOf({ name, type, language }: HelpKey): string {
  return `${name} ${type} ${String(language).padStart(3)}`;
}

/** By name. The site's items hide the shipped ones that they replace. */
export async function allItems({ help }: Api): Promise<OwnedItem[]> {
  const items = [...SHIPPED, ...(await help.list())].map((item) => ({
    ...item,
    isShipped: SHIPPED.includes(item),
  }));
  const distinct = new Map(items.map((item) => [keyOf(item), item]));
  return [...distinct.values()].sort((first, second) => keyOf(first).localeCompare(keyOf(second)));
}
