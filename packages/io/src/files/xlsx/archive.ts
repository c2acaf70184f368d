import { type FileEntry, Uint8ArrayReader, ZipReader } from "@zip.js/zip.js/lib/zip-core-custom.js";
import { decodeText } from "../decode.js";
import { checkLimit, fileError, type InputFile } from "../input-file.js";
import { elementsNamed } from "./xml.js";

const MOST_PARTS = 5000;
const HOLDS_CELLS = /worksheets\/[^/]+\.xml$|sharedstrings\.xml$/;

/** A part that another one refers to. */
export interface Link {
  id: string;
  /** Such as "worksheet", "chartsheet" or "styles". */
  kind: string;
  path: string;
}

/** A workbook's zip. Only the parts that are asked for are unpacked, and together they keep to the limits. */
export class Archive {
  #bytes = 0;
  #tags = 0;

  private constructor(
    readonly source: string,
    private readonly entries: Map<string, FileEntry>,
  ) {}

  static async open({ name, bytes }: InputFile): Promise<Archive> {
    const zip = new ZipReader(new Uint8ArrayReader(bytes), { useWebWorkers: false, strictness: "tolerant" });
    const entries = new Map<string, FileEntry>();
    let [parts, declaredBytes] = [0, 0];
    for await (const entry of zip.getEntriesGenerator()) {
      if (++parts > MOST_PARTS)
        throw fileError(
          name,
          `is over the limit of ${MOST_PARTS} parts`,
          "Copy the tables to a new workbook.",
        );
      const path = resolvePath("", entry.filename);
      if (!entry.directory) entries.set(path, entry);
      if (HOLDS_CELLS.test(path)) declaredBytes += entry.uncompressedSize;
    }
    checkLimit(name, "unzippedBytes", declaredBytes);
    return new Archive(name, entries);
  }

  has(path: string): boolean {
    return this.entries.has(path);
  }

  /** Its size is counted as it unpacks, since the size that a zip declares may be false. */
  async xml(path: string): Promise<string> {
    const entry = this.entries.get(path);
    if (!entry) throw new SyntaxError(`The part ${path} is missing.`);
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    const write = (chunk: Uint8Array<ArrayBuffer>): void => {
      this.#bytes += chunk.length;
      checkLimit(this.source, "unzippedBytes", this.#bytes);
      chunks.push(chunk);
    };
    await entry.getData(new WritableStream({ write }), { checkSignature: true });
    const bytes = new Uint8Array(await new Blob(chunks.splice(0)).arrayBuffer());
    const xml = decodeText({ name: this.source, bytes });
    this.#countTags(xml);
    return xml;
  }

  /** The parts that a part refers to. The archive's own are those of "". */
  async linksOf(path: string): Promise<Link[]> {
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    const list = `${folder}_rels/${path.slice(folder.length)}.rels`;
    if (!this.has(list)) return [];
    return elementsNamed(await this.xml(list), "Relationship").map(({ Id = "", Type = "", Target = "" }) => ({
      id: Id,
      kind: Type.slice(Type.lastIndexOf("/") + 1),
      path: resolvePath(folder, Target),
    }));
  }

  #countTags(xml: string): void {
    for (let at = 0; at < xml.length; this.#tags++) {
      const next = xml.indexOf("<", at + 1);
      const end = next < 0 ? xml.length : next;
      checkLimit(this.source, "string", end - at);
      at = end;
    }
    checkLimit(this.source, "workbookTags", this.#tags);
  }
}

/** From the archive's root. Names of parts ignore case, and some programs write them with backslashes. */
function resolvePath(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : folder + target).toLowerCase().split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}
