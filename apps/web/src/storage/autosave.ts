import { create } from "zustand";
import { replaceWork, useWork } from "../work/work.js";
import { Database } from "./database.js";

interface Storage {
  status: "saved" | "saving" | "failed";
  /** Keys of the records that were set aside. */
  unreadable: string[];
}

export const database = new Database();
export const useStorage = create<Storage>(() => ({ status: "saved", unreadable: [] }));

/** Brings back the last visit's work, and from then on saves each change. */
export async function restoreAndKeepSaving(): Promise<void> {
  try {
    const work = await database.load();
    if (work) replaceWork(work);
    useStorage.setState({ unreadable: await database.unreadableKeys() });
  } catch {
    // Saving now could overwrite work that we failed to read.
    useStorage.setState({ status: "failed" });
    return;
  }
  useWork.subscribe((now, before) => {
    const changed = now.draft !== before.draft || now.plan !== before.plan;
    if (changed && useStorage.getState().status !== "saving") save();
  });
}

/** One write at a time. Changes that come in the meantime go together in the next. */
async function save(): Promise<void> {
  useStorage.setState({ status: "saving" });
  const { draft, plan } = useWork.getState();
  try {
    await database.save({ version: 1, draft, plan });
  } catch {
    useStorage.setState({ status: "failed" });
    return;
  }
  const now = useWork.getState();
  if (now.draft !== draft || now.plan !== plan) return save();
  useStorage.setState({ status: "saved" });
}

export async function forgetUnreadable(key: string): Promise<void> {
  await database.remove(key);
  useStorage.setState({ unreadable: await database.unreadableKeys() });
}
