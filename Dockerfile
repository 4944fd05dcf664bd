FROM node:20-bookworm AS build
WORKDIR /source
COPY . .
RUN npm pack --silent --pack-destination /tmp \
  && npm install --prefix /app --omit=dev --no-audit --no-fund /tmp/tollway-*.tgz

FROM node:20-bookworm-slim
COPY --from=build /app /app
RUN install -d -o node -g node /data
USER node
WORKDIR /data
VOLUME /data
# Beyond loopback, it starts only with API keys, a list of payees, or TOLLWAY_PUBLIC=true.
ENV TOLLWAY_HOST=0.0.0.0
EXPOSE 4022
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.TOLLWAY_PORT || process.env.PORT || 4022}/health`).then((r) => process.exit(+!r.ok), () => process.exit(1))"]
# Run directly, so that SIGTERM reaches it and it drains.
ENTRYPOINT ["node", "/app/node_modules/tollway/dist/bin.js"]
CMD ["facilitator"]
