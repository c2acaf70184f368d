import { InputError } from "@skive/core";

/** A Redis URL, split so that messages can name the server and never its password. */
export interface RedisAddress {
  url: string;
  /** Scheme, host, port and database alone. */
  shown: string;
  /** Takes the password out of a message from the server or the client. */
  scrub(message: string): string;
}

/** Throws an InputError, which does not repeat the URL. */
export function parseAddress(url: string): RedisAddress {
  try {
    const { protocol, host, pathname, password, searchParams, search, hash } = new URL(url);
    // An unescaped / ? or # in a password ends the host early, and would leave part of the password in it.
    const wellFormed = host !== "" && /^(\/\d*)?$/.test(pathname) && !(search + hash).includes("@");
    if (!/^rediss?:$/.test(protocol) || !wellFormed) throw new URIError();
    const secrets = [password, decodeURIComponent(password), searchParams.get("password") ?? ""].filter(
      Boolean,
    );
    return {
      url,
      shown: `${protocol}//${host}${pathname}`,
      scrub: (message) => secrets.reduce((text, secret) => text.replaceAll(secret, "***"), message),
    };
  } catch {
    throw new InputError([
      {
        path: [],
        location: "The Redis URL",
        message: "is not of the form redis://[user:password@]host[:port][/database]",
        remedy: "Use rediss:// for TLS, and percent-encode any / ? # @ or % in the password.",
      },
    ]);
  }
}
