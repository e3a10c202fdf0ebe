// Stands for a command: prints the server's address, and ends, without a goodbye, when its stdin does.
import { openTemporal } from '../../../workers/temporal.js';

const server = await openTemporal({ home: process.argv[2] });
console.log(server.connectionOptions.address);
process.stdin.resume();
