import { ConfigurationError } from "@tollway/core";
import { quote } from "@tollway/core/internal/data";

export interface HostPattern {
  /** In one spelling. */
  text: string;
  matches(url: URL): boolean;
}

export function hostOf({ hostname, port }: URL): string {
  return hostname.replace(/\.+$/, "") + (port && `:${port}`);
}

/** `example.com` on any port, `example.com:8443` on one, or `*.example.com` for its subdomains. */
export function readHostPattern(pattern: string): HostPattern {
  const [, wildcard = "", name = "", port] =
    /^(\*\.)?([^\s/@:*?#\\]+|\[[\da-f:.]+\])(?::(\d{1,5}))?$/i.exec(String(pattern)) ?? [];
  if (typeof pattern !== "string" || !URL.canParse(`http://${name}`)) {
    throw new ConfigurationError(`${quote(pattern)} is not a host.`, {
      hint: 'Write it like "api.example.com", "*.example.com" or "localhost:3000".',
    });
  }
  const wanted = hostOf(new URL(`http://${name}`));
  return {
    text: `${wildcard}${wanted}${port ? `:${Number(port)}` : ""}`,
    matches({ hostname, port: actual, protocol }) {
      const host = hostname.replace(/\.+$/, "");
      const isOnPort = !port || Number(port) === Number(actual || (protocol === "https:" ? 443 : 80));
      return isOnPort && (wildcard ? host.endsWith(`.${wanted}`) : host === wanted);
    },
  };
}
