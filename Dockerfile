FROM rust:1.95-bookworm AS build
WORKDIR /source
COPY . .
RUN cargo build --release --locked

FROM debian:bookworm-slim
RUN apt-get update \
    && apt-get install --yes --no-install-recommends ca-certificates curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 999 mizan \
    && install --directory --owner mizan /data
COPY --from=build /source/target/release/mizan /usr/local/bin/
USER 999
ENV MIZAN_DATABASE_URL=/data/mizan.db MIZAN_LISTEN=0.0.0.0:8000 MIZAN_LOG_FORMAT=json
VOLUME /data
EXPOSE 8000
HEALTHCHECK CMD ["curl", "--fail", "--silent", "http://127.0.0.1:8000/health"]
ENTRYPOINT ["mizan"]
CMD ["serve"]
