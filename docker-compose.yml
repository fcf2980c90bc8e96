# Touchline with PostgreSQL and Celery. docs/operations.md says what to put in .env.
name: touchline

x-service: &service
  restart: unless-stopped
  logging:
    driver: local # rotates, unlike the default

x-environment: &environment
  DATABASE_URL: postgres://touchline@db:5432/touchline
  PGPASSWORD: ${POSTGRES_PASSWORD:?put a random one in .env}
  REDIS_URL: redis://redis:6379/0
  TOUCHLINE_SECRET_KEY: ${TOUCHLINE_SECRET_KEY:?put a random one in .env}
  TOUCHLINE_URL: ${TOUCHLINE_URL:-http://localhost:8000}
  OMP_NUM_THREADS: "1" # the processes share out the cores
  MALLOC_ARENA_MAX: "1" # or glibc keeps a heap for each thread
  # These are passed on if .env has them.
  EMAIL_URL:
  TOUCHLINE_API_RATE:
  TOUCHLINE_OIDC_CLIENT_ID:
  TOUCHLINE_OIDC_CLIENT_SECRET:
  TOUCHLINE_OIDC_DOMAINS:
  TOUCHLINE_OIDC_ISSUER:
  TOUCHLINE_OIDC_NAME:
  TOUCHLINE_OIDC_TRUST_EMAIL:
  TOUCHLINE_PROXIES:
  TOUCHLINE_S3_URL:

x-touchline: &touchline
  <<: *service
  build: .
  environment: *environment
  volumes:
    - data:/data
  init: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  depends_on:
    migrate:
      condition: service_completed_successfully
    redis:
      condition: service_healthy

x-celery: &celery
  <<: *touchline
  environment:
    <<: *environment
    TOUCHLINE_HEARTBEAT_FILE: /tmp/heartbeat
  stop_grace_period: 1m # time to finish a recording; a longer job is taken up again
  healthcheck:
    test: [CMD-SHELL, "find /tmp/heartbeat -mmin -1 | grep -q ."]
    interval: 15s
    start_period: 1m

services:
  migrate:
    <<: *touchline
    command: [touchline, migrate]
    restart: "no"
    depends_on:
      db:
        condition: service_healthy

  web:
    <<: *touchline
    command: [touchline, serve, --host, 0.0.0.0, --port, "8000"]
    ports:
      - 127.0.0.1:8000:8000 # for a proxy on this machine that ends TLS
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - >-
          from urllib.request import ProxyHandler, build_opener;
          build_opener(ProxyHandler({})).open("http://127.0.0.1:8000/healthz")
      interval: 15s
      timeout: 15s
      start_period: 1m

  worker:
    <<: *celery
    command: [celery, -A, clubapp, worker, --concurrency, "1"]
    deploy:
      replicas: 2 # one for each core: docker compose up --scale worker=N

  trainer:
    <<: *celery
    command: [celery, -A, clubapp, worker, --queues, training, --concurrency, "1"]

  scheduler:
    <<: *celery
    command: [celery, -A, clubapp, beat]

  db:
    <<: *service
    image: postgres:17-alpine
    # By default an error's entry in the log quotes the row, which may be medical.
    command: [postgres, -c, log_error_verbosity=terse, -c, log_min_error_statement=panic]
    environment:
      POSTGRES_DB: touchline
      POSTGRES_USER: touchline
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?put a random one in .env}
    volumes:
      - database:/var/lib/postgresql/data
    shm_size: 256m
    healthcheck:
      # Over TCP, which the image's short-lived first server does not open.
      test: [CMD, pg_isready, -d, "postgres://touchline@127.0.0.1:5432/touchline"]
      interval: 5s
      start_period: 1m

  redis:
    <<: *service
    image: redis:7-alpine
    command: [redis-server, --save, ""] # it holds nothing that needs keeping
    healthcheck:
      test: [CMD, redis-cli, -u, "redis://127.0.0.1:6379", ping]
      interval: 5s

volumes:
  data:
  database:
