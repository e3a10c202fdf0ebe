// Usage: bare-temporal.js serve|once PORT. Plain JavaScript, like every timed program here, so that no loader is timed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import process from 'node:process';
import { Client } from '@temporalio/client';
import { DefaultLogger, NativeConnection, Runtime, Worker } from '@temporalio/worker';

const [mode, port] = process.argv.slice(2);
const address = `127.0.0.1:${port}`;

const server = spawn(
  process.env.SAYSO_TEMPORAL_BIN,
  [
    ...['server', 'start-dev', '--headless', '--ip', '127.0.0.1', '-p', port, '--log-level', 'error'],
    ...['-f', 'temporal.db', '--sqlite-pragma', 'journal_mode=WAL', '--sqlite-pragma', 'synchronous=NORMAL'],
    ...['--dynamic-config-value', 'frontend.enableServerVersionCheck=false'],
  ],
  { stdio: ['ignore', 'pipe', 'ignore'] },
);
process.on('exit', () => server.kill('SIGKILL'));
await new Promise((resolve, reject) => {
  server.stdout.on('data', (text) => String(text).includes('Server:') && resolve());
  server.on('exit', (status) => reject(new Error(`the Temporal server exited with ${status}`)));
});

Runtime.install({ logger: new DefaultLogger('ERROR') });
const connection = await NativeConnection.connect({ address });
const worker = await Worker.create({
  connection,
  taskQueue: 'bare',
  workflowBundle: { codePath: 'bundle.js' },
  activities: { nothing: async () => {} },
});

if (mode === 'serve') {
  process.stdout.write(`serving ${address}\n`);
  await worker.run();
} else {
  const options = { taskQueue: 'bare', workflowId: `once-${Date.now()}`, args: [1] };
  await worker.runUntil(new Client({ connection }).workflow.execute('emptyActivities', options));
}
await connection.close();
const stopping = Date.now();
server.kill();
await once(server, 'exit');
process.stdout.write(`server stopped in ${Date.now() - stopping} ms\n`);
