import { connect, isIP, type Socket } from 'node:net';
import { connect as connectTls, type ConnectionOptions } from 'node:tls';
import { Client } from 'ldapts';
import type { LdapSettings } from './ldap-settings.js';

/** Holds one conversation with the directory, always over TLS, and within the time limit as a whole. */
export async function withDirectory<Result>(
  { url, authorities, timeoutMs }: LdapSettings,
  converse: (client: Client) => Promise<Result>,
): Promise<Result> {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  // Without `host`, StartTLS would check the certificate against the name localhost.
  const tls: ConnectionOptions = { host, servername: isIP(host) ? undefined : host, ca: authorities };
  const isSecureAtOnce = url.protocol === 'ldaps:';
  const socket = new SingleSocket();
  const client = new Client({
    url: url.href,
    tlsOptions: isSecureAtOnce ? tls : undefined,
    createConnection: socket.guard(connect),
    createSecureConnection: isSecureAtOnce ? socket.guard(connectTls) : connectTls,
  });
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`no answer within ${timeoutMs / 1000} seconds`)), timeoutMs);
  });
  const conversation = (isSecureAtOnce ? Promise.resolve() : client.startTLS(tls)).then(() =>
    converse(client),
  );
  try {
    return await Promise.race([conversation, timeout]);
  } finally {
    clearTimeout(timer);
    socket.destroy();
  }
}

/** The client reconnects by itself, without StartTLS or a bind. A password must never go that way. */
class SingleSocket {
  #socket: Socket | undefined;

  guard<Connect extends (...args: never[]) => Socket>(open: Connect): Connect {
    return ((...args) => {
      if (this.#socket !== undefined) {
        throw new Error('the connection was lost');
      }
      return (this.#socket = open(...args));
    }) as Connect;
  }

  destroy(): void {
    this.#socket?.destroy();
  }
}
