import type { Route } from '@complete370/tn3270';
import type { Registry } from 'prom-client';
import type { Figures, SystemFigures } from './figures.js';

type Metric = readonly [name: string, help: string, value: (figures: SystemFigures) => number];

const PREFIX: string = 'complete370_';
const UNAVAILABLE: number = 503;

const GAUGES: readonly Metric[] = [
  ['terminals', 'Connected terminals', ({ terminals }) => terminals],
  ['users', 'Users logged on', ({ users }) => users],
  ['rolled_out_bytes', 'Memory taken by rolled-out programs', ({ rolledOutBytes }) => rolledOutBytes],
];

const COUNTERS: readonly Metric[] = [
  ['programs_started_total', 'Programs started', ({ programsStarted }) => programsStarted],
  ['abends_total', 'Programs that ended abnormally', ({ programsAbended }) => programsAbended],
  ['transactions_total', 'Inputs handed to programs', ({ usage }) => usage.transactions],
  ['calls_total', 'API calls and OS services of load modules', ({ usage }) => usage.calls],
  ['cpu_seconds_total', 'Time on the emulated processor', ({ usage }) => usage.cpuMs / 1000],
  ['thread_seconds_total', 'Time that programs spent in a thread', ({ usage }) => usage.threadMs / 1000],
  ['queue_seconds_total', 'Time that programs queued for a thread', ({ usage }) => usage.queueMs / 1000],
];

/** `/health` and `/metrics`. Neither names a user or a program, since they need no logon. */
export function httpRoutes(figures: Figures, status: () => string): Record<string, Route> {
  let scrape: Promise<Route> | undefined;
  return {
    '/health': () => ({
      status: status() === 'ready' ? undefined : UNAVAILABLE,
      contentType: 'application/json',
      body: `${JSON.stringify({ status: status() })}\n`,
    }),
    '/metrics': async () => (await (scrape ??= metricsRoute(figures)))(),
  };
}

/** Built at the first request, so that a nucleus that nobody scrapes pays nothing. */
async function metricsRoute(figures: Figures): Promise<Route> {
  const { default: client } = await import('prom-client');
  const registry: Registry = new client.Registry();
  const options = (name: string, help: string): { name: string; help: string; registers: Registry[] } => ({
    name: PREFIX + name,
    help,
    registers: [registry],
  });
  client.collectDefaultMetrics({ register: registry });
  const programs = new client.Gauge({ ...options('programs', 'Programs, by state'), labelNames: ['state'] });
  const simple = [
    ...GAUGES.map(([name, help, value]) => ({ metric: new client.Gauge(options(name, help)), value })),
    ...COUNTERS.map(([name, help, value]) => ({ metric: new client.Counter(options(name, help)), value })),
  ];
  return async () => {
    const system = figures.system();
    Object.entries(system.programs).forEach(([state, count]) => programs.set({ state }, count));
    for (const { metric, value } of simple) {
      metric.reset();
      metric.inc(value(system));
    }
    return { contentType: registry.contentType, body: await registry.metrics() };
  };
}
