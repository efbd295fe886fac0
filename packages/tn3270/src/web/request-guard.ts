import type { IncomingHttpHeaders } from 'node:http';
import { isIPv4, isIPv6 } from 'node:net';

const PLAIN_HOST: RegExp = /^[\w.:[\]-]+$/;
const EVERY_ADDRESS: readonly string[] = ['0.0.0.0', '[::]'];

function parseUrl(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined;
}

function hostnameOf(host: string): string | undefined {
  return PLAIN_HOST.test(host)
    ? parseUrl(`http://${isIPv6(host) ? `[${host}]` : host}`)?.hostname
    : undefined;
}

function isLoopback(hostname: string): boolean {
  return (
    hostname === 'localhost' || hostname === '[::1]' || (isIPv4(hostname) && hostname.startsWith('127.'))
  );
}

/**
 * Keeps other web sites away from the terminal. Their pages could open a WebSocket to it, which the Origin
 * header shows, or point a name of their own at this machine, which the Host header shows.
 */
export class RequestGuard {
  readonly #allowed: ReadonlySet<string | undefined>;

  constructor(allowedHosts: readonly string[]) {
    const hostnames = allowedHosts.map(hostnameOf);
    this.#allowed = new Set(hostnames.filter((name) => name !== undefined && !EVERY_ADDRESS.includes(name)));
  }

  /** Why a request is refused, if it is. Only programs other than browsers leave out the Origin. */
  refusal({ host = '', origin }: IncomingHttpHeaders): string | undefined {
    const hostname = hostnameOf(host);
    if (hostname === undefined || !(isLoopback(hostname) || this.#allowed.has(hostname))) {
      return `the host name ${hostname ?? 'in the request'} is not among the allowed hosts`;
    }
    if (origin === undefined) {
      return undefined;
    }
    const page = parseUrl(origin);
    const sameOrigin = page !== undefined && page.host === parseUrl(`${page.protocol}//${host}`)?.host;
    return sameOrigin ? undefined : 'the request comes from a page of another site';
  }
}
