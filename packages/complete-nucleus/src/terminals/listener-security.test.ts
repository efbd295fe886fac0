import { expect, it } from 'vitest';
import { exposureWarnings } from './listener-security.js';

const plain = {
  tlsCertificateFile: undefined,
  tlsKeyFile: undefined,
  tlsClientAuthorityFile: undefined,
  httpHosts: [],
};

it.each(['127.0.0.1', '127.8.0.1', '::1', 'LocalHost'])('has no warning for %s', (host) => {
  expect(exposureWarnings(host, plain)).toEqual([]);
});

it.each(['0.0.0.0', '::', '192.0.2.1', '127.example'])(
  'warns of plain text on %s, unless TLS is on',
  (host) => {
    expect(exposureWarnings(host, plain)[0]).toContain(`passwords reach ${host} unencrypted`);
    expect(exposureWarnings(host, { ...plain, tlsCertificateFile: 'a.pem', httpHosts: ['a'] })).toEqual([]);
  },
);

it('tells why browsers would be refused on every address', () => {
  expect(exposureWarnings('0.0.0.0', { ...plain, tlsCertificateFile: 'a.pem' })[0]).toContain('HTTP-HOSTS');
});
