import { renumberSections } from '../module/debug-data.js';
import type { ObjectModule } from './object-module.js';

/** One object with the sections of several. They still refer to each other through the linker. */
export function joinObjects(objects: readonly ObjectModule[]): ObjectModule {
  if (objects.length === 1) {
    return objects[0];
  }
  let first = 0;
  const parts = objects.map((object) => {
    const part = renumbered(object, first);
    first += object.symbols.length;
    return part;
  });
  return {
    symbols: parts.flatMap(({ symbols }) => symbols),
    labels: parts.flatMap(({ labels }) => labels),
    text: parts.flatMap(({ text }) => text),
    relocations: parts.flatMap(({ relocations }) => relocations),
    entry: parts.find(({ entry }) => entry !== undefined)?.entry,
    control: parts.flatMap(({ control }) => control ?? []),
    debug: parts.flatMap(({ debug }) => debug ?? []),
  };
}

function renumbered(object: ObjectModule, first: number): ObjectModule {
  const moved = <Item extends { section: number }>(item: Item): Item => ({
    ...item,
    section: first + item.section,
  });
  return {
    ...object,
    labels: object.labels.map(moved),
    text: object.text.map(moved),
    relocations: object.relocations.map((item) => ({
      ...moved(item),
      target: item.target === undefined ? undefined : first + item.target,
    })),
    entry: object.entry && { ...object.entry, target: first + object.entry.target },
    debug: renumberSections(object.debug ?? [], (section) => first + section),
  };
}
