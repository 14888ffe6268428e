# Mizan on PostgreSQL. docs/deployment.md tells how to start it.
name: mizan

services:
  mizan:
    build: ..
    restart: unless-stopped
    ports: ["127.0.0.1:8000:8000"]
    stop_grace_period: 1m
    environment:
      MIZAN_DATABASE_URL: postgres://mizan:${POSTGRES_PASSWORD:?set it in deploy/.env}@postgres/mizan
      MIZAN_JWT_SECRET: ${MIZAN_JWT_SECRET:?set it in deploy/.env}
    depends_on:
      postgres: { condition: service_healthy }

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: mizan
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in deploy/.env}
    volumes: ["books:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, which is closed while the image sets the database up.
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "mizan"]
      interval: 2s
      retries: 30

volumes:
  books:
