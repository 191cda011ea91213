# The homework server, as docs/hosting.md describes it:  docker build -f Containerfile -t blossom-lab .
FROM docker.io/library/node:20-bookworm AS build
WORKDIR /source
COPY . .
# This installs Debian's Emscripten, and builds everything.
RUN npm pack && npm install --global --prefix /package ./blossom-lab-*.tgz

FROM docker.io/library/node:22-bookworm-slim
COPY --from=build /package /usr/local
RUN install --directory --owner node --group node /data
USER node
# Every command then finds the database, in /data/blossom-lab-data.
WORKDIR /data
VOLUME /data
EXPOSE 5173
HEALTHCHECK CMD ["node", "-e", "fetch('http://127.0.0.1:5173/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["blossom-lab"]
CMD ["serve", "--host", "0.0.0.0"]
