// A developer's own keys and settings must never reach a test, or a process that a test starts.
for (const name of Object.keys(process.env)) {
  if (/^(ANTHROPIC|OPENAI|TEMPORAL|SAYSO)_/.test(name) && name !== 'SAYSO_TEMPORAL_BIN') delete process.env[name];
}

// Nor may their proxy stand between a test and its servers.
process.env.no_proxy = [process.env.no_proxy || process.env.NO_PROXY, '127.0.0.1'].filter(Boolean).join();
