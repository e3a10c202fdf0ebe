# Debian and not Alpine: Temporal's native core needs glibc.
# The full image has the certificates that the slim one lacks.
FROM node:22.22.0-bookworm AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
# Without `prepare`, which needs the sources, this slow layer is cached until the dependencies change.
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts
# Temporal's native core comes with its Rust sources, and with a build for every platform.
RUN cd node_modules/@temporalio/core-bridge && rm -r sdk-core \
  && find releases -mindepth 1 -maxdepth 1 ! -name "$(uname -m)-unknown-linux-gnu" -exec rm -r {} +

FROM node:22.22.0-bookworm-slim
ENV NODE_ENV=production SAYSO_HOME=/home/node/.sayso
# Temporal's native core trusts the system's certificates, and the slim image has none.
COPY --from=build /etc/ssl/certs/ca-certificates.crt /etc/ssl/certs/
COPY --from=build /app/package.json /app/LICENSE /app/
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/dist /app/dist
COPY --from=build /app/plugin /app/plugin
RUN chmod +x /app/dist/sayso.js && ln -s /app/dist/sayso.js /usr/local/bin/sayso
# The image's `node` user, by number so that an orchestrator can tell that it is not root.
USER 1000:1000
WORKDIR /home/node
EXPOSE 8787 8788
ENTRYPOINT ["sayso"]
CMD ["--help"]
