import { createStore, del, get, keys, set, type UseStore } from "idb-keyval";
import { openSavedWork, type SavedWork } from "./saved-work.js";

const CURRENT = "current";

/** The browser's own store: the current work, and beside it any record that could not be read. */
export class Database {
  readonly #store: UseStore = createStore("skive", "work");

  /** Moves a record that it cannot read out of the way of the next save. */
  async load(): Promise<SavedWork | undefined> {
    const record = await get(CURRENT, this.#store);
    if (record === undefined) return undefined;
    const work = openSavedWork(record);
    if (work) return work;
    await set(`unreadable-${Date.now()}`, record, this.#store);
    await del(CURRENT, this.#store);
    return undefined;
  }

  save(work: SavedWork): Promise<void> {
    return set(CURRENT, work, this.#store);
  }

  async unreadableKeys(): Promise<string[]> {
    return (await keys<string>(this.#store)).filter((key) => key !== CURRENT);
  }

  read(key: string): Promise<unknown> {
    return get(key, this.#store);
  }

  remove(key: string): Promise<void> {
    return del(key, this.#store);
  }
}
