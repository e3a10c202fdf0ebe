# sayso as separate services. To start:
#
#   cp .env.example .env     # then fill in the two passwords
#   docker compose run --rm --build api keys create admin --role admin
#   docker compose up --detach --wait
#
# The key comes first because the API listens beyond loopback only once one exists.
name: sayso

x-sayso: &sayso
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 60s
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  depends_on:
    postgres: { condition: service_healthy }
    temporal-namespace: { condition: service_completed_successfully }

x-sayso-environment: &sayso-environment
  SAYSO_DATABASE_URL: postgres://sayso:${SAYSO_DB_PASSWORD:?set it in .env}@postgres:5432/sayso
  SAYSO_PROVIDER: ${SAYSO_PROVIDER:-catalog}
  SAYSO_MODEL: ${SAYSO_MODEL:-}
  TEMPORAL_ADDRESS: temporal:7233
  TEMPORAL_NAMESPACE: sayso

x-health: &health
  interval: 5s
  timeout: 5s
  retries: 6
  start_period: 60s

x-postgres: &postgres
  image: postgres:17.6-bookworm
  restart: unless-stopped
  healthcheck:
    <<: *health
    # Over TCP, because the image's temporary set-up server answers on the socket.
    test: [CMD, pg_isready, --host, 127.0.0.1]

services:
  api:
    <<: *sayso
    command: [api, --host, 0.0.0.0, --port, '8787']
    environment: *sayso-environment
    ports: ['127.0.0.1:${SAYSO_PORT:-8787}:8787']
    healthcheck:
      <<: *health
      test: [CMD, node, -e, "fetch('http://127.0.0.1:8787/readyz').then((reply) => process.exit(reply.ok ? 0 : 1))"]

  # It publishes no port, so `--scale worker=3` works. Only workers hold the model's key.
  worker:
    <<: *sayso
    command: [worker, --health-port, '8788']
    environment:
      <<: *sayso-environment
      ANTHROPIC_API_KEY: ${ANTHROPIC_API_KEY:-}
      OPENAI_BASE_URL: ${OPENAI_BASE_URL:-}
      OPENAI_API_KEY: ${OPENAI_API_KEY:-}
      HTTPS_PROXY: ${HTTPS_PROXY:-}
      NO_PROXY: temporal,${NO_PROXY:-}
    healthcheck:
      <<: *health
      test: [CMD, node, -e, "fetch('http://127.0.0.1:8788/healthz').then((reply) => process.exit(reply.ok ? 0 : 1))"]

  # Prompts, results and the audit trail.
  postgres:
    <<: *postgres
    environment:
      POSTGRES_USER: sayso
      POSTGRES_PASSWORD: ${SAYSO_DB_PASSWORD:?set it in .env}
    volumes: ['sayso-data:/var/lib/postgresql/data']

  # Apart from the store, so that neither service can read the other's data or use up its connections.
  temporal-postgres:
    <<: *postgres
    environment:
      POSTGRES_USER: temporal
      POSTGRES_PASSWORD: ${TEMPORAL_DB_PASSWORD:?set it in .env}
    volumes: ['temporal-data:/var/lib/postgresql/data']

  # Runs at every start, and changes nothing when the schemas are current.
  temporal-schema:
    image: temporalio/admin-tools:1.31.0
    depends_on:
      temporal-postgres: { condition: service_healthy }
    environment:
      SQL_PASSWORD: ${TEMPORAL_DB_PASSWORD:?set it in .env}
    entrypoint: [/bin/sh, -euc]
    command:
      - |
        migrate() {
          tool="temporal-sql-tool --plugin postgres12 --ep temporal-postgres -p 5432 -u temporal --db $$1"
          $$tool create
          $$tool setup-schema -v 0.0
          $$tool update-schema -d "/etc/temporal/schema/postgresql/v12/$$2/versioned"
        }
        migrate temporal temporal
        migrate temporal_visibility visibility

  # It has no authentication, so its port stays inside this network.
  temporal:
    image: temporalio/server:1.31.0
    restart: unless-stopped
    depends_on:
      temporal-schema: { condition: service_completed_successfully }
    environment:
      DB: postgres12
      POSTGRES_SEEDS: temporal-postgres
      POSTGRES_USER: temporal
      POSTGRES_PWD: ${TEMPORAL_DB_PASSWORD:?set it in .env}
      BIND_ON_IP: 0.0.0.0
      # The number of shards can never be changed afterwards.
      NUM_HISTORY_SHARDS: '64'
      # Each of the server's four parts has a pool, and PostgreSQL allows 100 connections in all.
      SQL_MAX_CONNS: '15'
      SQL_VIS_MAX_CONNS: '5'
      DYNAMIC_CONFIG_FILE_PATH: /etc/temporal/dynamic-config.yaml
    configs:
      - { source: temporal-dynamic-config, target: /etc/temporal/dynamic-config.yaml }
    healthcheck:
      <<: *health
      test: [CMD, nc, -z, 127.0.0.1, '7233']

  # The server opens its port a little before it answers, hence the tries.
  temporal-namespace:
    image: temporalio/admin-tools:1.31.0
    depends_on:
      temporal: { condition: service_healthy }
    environment:
      TEMPORAL_ADDRESS: temporal:7233
    entrypoint: [/bin/sh, -euc]
    command:
      - |
        for try in $$(seq 60); do
          temporal workflow count --namespace sayso && exit 0
          temporal operator namespace create --namespace sayso --retention 72h || true
          sleep 2
        done
        exit 1

  temporal-ui:
    image: temporalio/ui:2.49.1
    restart: unless-stopped
    depends_on:
      temporal-namespace: { condition: service_completed_successfully }
    environment:
      TEMPORAL_ADDRESS: temporal:7233
      TEMPORAL_DEFAULT_NAMESPACE: sayso
      # The UI has no login, and a signal sent from it would decide a review.
      TEMPORAL_DISABLE_WRITE_ACTIONS: 'true'
    ports: ['127.0.0.1:${TEMPORAL_UI_PORT:-8233}:8080']
    healthcheck:
      <<: *health
      test: [CMD, nc, -z, 127.0.0.1, '8080']

configs:
  temporal-dynamic-config:
    content: |
      frontend.enableServerVersionCheck:
        - value: false

volumes:
  sayso-data:
  temporal-data:
