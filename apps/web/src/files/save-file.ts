import { create } from "zustand";
import { messageOf } from "../solving/watched-job.js";

/** Long enough for the browser to have begun the download. */
const LINK_LIFETIME_MS = 60_000;

interface Download {
  /** The name of the file that is being made. */
  making: string | undefined;
  fault: string | undefined;
}

export const useDownload = create<Download>(() => ({ making: undefined, fault: undefined }));

/** Makes a file and hands it to the browser's downloads. */
export async function saveFile(name: string, make: () => Promise<Uint8Array | string>): Promise<void> {
  useDownload.setState({ making: name, fault: undefined });
  try {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(
      new Blob([(await make()) as BlobPart], { type: "application/octet-stream" }),
    );
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), LINK_LIFETIME_MS);
  } catch (error) {
    useDownload.setState({ fault: `${name} could not be made. ${messageOf(error)}` });
  } finally {
    useDownload.setState({ making: undefined });
  }
}

/** "Week 12", "plan" and "csv" give week-12-plan.csv. */
export function fileName(title: string | undefined, kind: string, extension: string): string {
  const words = title?.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["skive"];
  return `${words.join("-").slice(0, 60)}-${kind}.${extension}`;
}
