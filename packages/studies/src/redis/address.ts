import { isIP } from "node:net";
import { InputError } from "@skive/core";
import type { RedisOptions } from "ioredis";

/** A Redis URL, read once. The client gets `options` and never the URL, which it would read in its own way. */
export interface RedisAddress {
  options: RedisOptions;
  /** Scheme, host, port and database alone, for messages. */
  shown: string;
  /** Takes the password out of a message from the server or the client. */
  scrub(message: string): string;
}

const USUAL_PORT = 6379;
const WHOLE_NUMBER = { form: /^\d{1,9}$/, wanted: "a whole number", read: Number };
const TEXT = { form: /^/, wanted: "text", read: String };

/** What may follow the "?". */
const QUERY_OPTIONS = {
  db: WHOLE_NUMBER,
  username: TEXT,
  password: TEXT,
  tls: { form: /^true$/, wanted: "true", read: () => ({}) },
  family: { form: /^[046]$/, wanted: "0, 4 or 6", read: Number },
  connectionName: TEXT,
  connectTimeout: WHOLE_NUMBER,
  keepAlive: WHOLE_NUMBER,
};

/** Throws an InputError, which does not repeat the URL. */
export function parseAddress(text: string): RedisAddress {
  const { url, username, password } = splitUrl(text);
  const query = optionsIn(url.searchParams);
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const db = url.pathname.length > 1 ? Number(url.pathname.slice(1)) : query.db;
  const isSecure = url.protocol === "rediss:" || query.tls !== undefined;
  const secrets = [url.password, password, query.password ?? ""].filter(Boolean);
  return {
    options: {
      ...query,
      host,
      port: Number(url.port || USUAL_PORT),
      db: db ?? 0,
      username: username || query.username,
      password: password || query.password,
      // A hosted Redis picks its certificate and its server by this name, which TLS forbids to be an IP address.
      ...(isSecure && { tls: isIP(host) ? {} : { servername: host } }),
    },
    shown: `${isSecure ? "rediss" : "redis"}://${url.host}${db === undefined ? "" : `/${db}`}`,
    scrub: (message) => secrets.reduce((rest, secret) => rest.replaceAll(secret, "***"), message),
  };
}

function splitUrl(text: string): { url: URL; username: string; password: string } {
  try {
    const url = new URL(text);
    const { protocol, host, pathname, search, hash } = url;
    // An unescaped / ? or # in a password ends the host early, and would leave part of the password in it.
    const wellFormed = host !== "" && /^(\/\d{0,9})?$/.test(pathname) && !(search + hash).includes("@");
    if (!/^rediss?:$/.test(protocol) || !wellFormed) throw new URIError();
    return { url, username: decodeURIComponent(url.username), password: decodeURIComponent(url.password) };
  } catch {
    return refuse(
      "is not of the form redis://[user:password@]host[:port][/database]",
      "Use rediss:// for TLS, and percent-encode any / ? # @ or % in the password.",
    );
  }
}

/** An unknown option is not named, since it may be part of a password. */
function optionsIn(query: URLSearchParams): RedisOptions {
  const entries = Array.from(query, ([name, value]) => {
    if (!Object.hasOwn(QUERY_OPTIONS, name))
      refuse('has an unknown option after its "?"', `Use only ${Object.keys(QUERY_OPTIONS).join(", ")}.`);
    const { form, wanted, read } = QUERY_OPTIONS[name as keyof typeof QUERY_OPTIONS];
    if (!form.test(value)) refuse(`has a ${name} that is not ${wanted}`, "Correct it, or leave it out.");
    return [name, read(value)];
  });
  return Object.fromEntries(entries);
}

function refuse(message: string, remedy: string): never {
  throw new InputError([{ path: [], location: "The Redis URL", message, remedy }]);
}
