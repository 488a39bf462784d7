# All of Galley on one machine. See docs/deployment.md.
#   deploy/make-secrets && docker compose up --build --wait

x-server: &server
  restart: unless-stopped
  # Time to write everything to disk. Docker would allow 10 s, and podman none.
  stop_grace_period: 60s

x-service: &service
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 60s
  healthcheck:
    test: [CMD, /opt/galley/probe, /q/health/ready]
    interval: 5s
    timeout: 5s
    retries: 6
    start_period: 180s

x-common: &common
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  GALLEY_LOG_FORMAT: ${GALLEY_LOG_FORMAT:-json}
  # Only in an .env that has one secret for all services.
  GALLEY_SERVICE_SECRET: ${GALLEY_SERVICE_SECRET:-}

x-storage: &storage
  GALLEY_STORAGE_ENDPOINT: http://s3:7070
  GALLEY_STORAGE_BUCKET: galley
  AWS_EC2_METADATA_DISABLED: "true"
  # Only in an .env that has one pair of keys for both services. They take precedence over a service's own.
  GALLEY_STORAGE_ACCESS_KEY: ${GALLEY_STORAGE_ACCESS_KEY:-}
  GALLEY_STORAGE_SECRET_KEY: ${GALLEY_STORAGE_SECRET_KEY:-}

x-links: &links
  GALLEY_PUBLIC_URL: ${GALLEY_PUBLIC_URL:-http://127.0.0.1:8080}
  GALLEY_LINK_SECRETS: ${GALLEY_LINK_SECRETS:?run deploy/make-secrets}

services:
  article-service:
    <<: *service
    image: galley-article-service:local
    build:
      context: .
      args: {SERVICE: article-service}
    mem_limit: 1g
    networks: [default, marking]
    ports: ["127.0.0.1:${GALLEY_PORT:-8080}:8080"]
    environment:
      <<: [*common, *storage, *links]
      GALLEY_SERVICE_ARTICLE_SECRETS: ${GALLEY_SERVICE_ARTICLE_SECRETS:-}
      GALLEY_SERVICE_WATERMARK_SECRETS: ${GALLEY_SERVICE_WATERMARK_SECRETS:-}
      GALLEY_SERVICE_NOTIFICATION_SECRETS: ${GALLEY_SERVICE_NOTIFICATION_SECRETS:-}
      AWS_ACCESS_KEY_ID: ${ARTICLE_STORAGE_ACCESS_KEY:-}
      AWS_SECRET_ACCESS_KEY: ${ARTICLE_STORAGE_SECRET_KEY:-}
      GALLEY_DATABASE_URL: postgresql://postgres:5432/articles
      GALLEY_DATABASE_USERNAME: articles
      GALLEY_DATABASE_PASSWORD: ${ARTICLES_DATABASE_PASSWORD:?run deploy/make-secrets}
      GALLEY_ADMIN_TOKEN: ${GALLEY_ADMIN_TOKEN:?run deploy/make-secrets}
      GALLEY_ADMIN_PASSWORD: ${GALLEY_ADMIN_PASSWORD:?run deploy/make-secrets}
      GALLEY_ADMIN_EMAIL: admin@example.org
      GALLEY_SERVICES_WATERMARK_URL: http://watermark-service:8080
      GALLEY_SERVICES_NOTIFICATION_URL: http://notification-service:8080
    depends_on:
      postgres: {condition: service_healthy}
      kafka: {condition: service_healthy}
      s3: {condition: service_healthy}

  watermark-service:
    <<: *service
    image: galley-watermark-service:local
    build:
      context: .
      args: {SERVICE: watermark-service}
    mem_limit: 3g
    stop_grace_period: 150s
    networks: [marking]
    environment:
      <<: [*common, *storage]
      GALLEY_SERVICE_WATERMARK_SECRETS: ${GALLEY_SERVICE_WATERMARK_SECRETS:-}
      AWS_ACCESS_KEY_ID: ${WATERMARK_STORAGE_ACCESS_KEY:-}
      AWS_SECRET_ACCESS_KEY: ${WATERMARK_STORAGE_SECRET_KEY:-}
    depends_on:
      kafka: {condition: service_healthy}
      s3: {condition: service_healthy}

  notification-service:
    <<: *service
    image: galley-notification-service:local
    build:
      context: .
      args: {SERVICE: notification-service}
    mem_limit: 768m
    environment:
      <<: [*common, *links]
      GALLEY_SERVICE_NOTIFICATION_SECRETS: ${GALLEY_SERVICE_NOTIFICATION_SECRETS:-}
      GALLEY_DATABASE_URL: postgresql://postgres:5432/notifications
      GALLEY_DATABASE_USERNAME: notifications
      GALLEY_DATABASE_PASSWORD: ${NOTIFICATIONS_DATABASE_PASSWORD:?run deploy/make-secrets}
      GALLEY_SMTP_HOST: mailpit
      GALLEY_SMTP_PORT: "1025"
      GALLEY_MAIL_FROM: galley@example.org
    depends_on:
      postgres: {condition: service_healthy}
      kafka: {condition: service_healthy}
      mailpit: {condition: service_healthy}

  postgres:
    <<: *server
    image: postgres:18.6
    command: [postgres, --max_connections=200]
    shm_size: 256m
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run deploy/make-secrets}
      ARTICLES_DATABASE_PASSWORD: ${ARTICLES_DATABASE_PASSWORD:?run deploy/make-secrets}
      NOTIFICATIONS_DATABASE_PASSWORD: ${NOTIFICATIONS_DATABASE_PASSWORD:?run deploy/make-secrets}
    volumes:
      - postgres:/var/lib/postgresql
      - ./deploy/servers/databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro,z
    healthcheck:
      # Over TCP, which the short-lived server that sets up a new volume does not listen on.
      test: [CMD, pg_isready, --host=127.0.0.1, --port=5432, --username=postgres]
      interval: 5s
      start_period: 60s

  kafka:
    <<: *server
    image: apache/kafka:4.4.0
    networks: [default, marking]
    env_file: [deploy/servers/kafka.env]
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-cluster.sh, api-versions, --bootstrap-server, "127.0.0.1:9092"]
      interval: 15s
      start_period: 90s

  s3:
    <<: *server
    image: versity/versitygw:v1.10.0
    entrypoint: [sh, /etc/galley/s3/start]
    networks: [default, marking]
    environment:
      ARTICLE_STORAGE_ACCESS_KEY: ${ARTICLE_STORAGE_ACCESS_KEY:-}
      ARTICLE_STORAGE_SECRET_KEY: ${ARTICLE_STORAGE_SECRET_KEY:-}
      WATERMARK_STORAGE_ACCESS_KEY: ${WATERMARK_STORAGE_ACCESS_KEY:-}
      WATERMARK_STORAGE_SECRET_KEY: ${WATERMARK_STORAGE_SECRET_KEY:-}
      GALLEY_STORAGE_ACCESS_KEY: ${GALLEY_STORAGE_ACCESS_KEY:-}
      GALLEY_STORAGE_SECRET_KEY: ${GALLEY_STORAGE_SECRET_KEY:-}
      VGW_FSYNC: "true"
    volumes:
      - s3:/data
      - ./deploy/servers/s3:/etc/galley/s3:ro,z
    healthcheck:
      test: [CMD, wget, -qO, /dev/null, "http://127.0.0.1:7070/health"]
      interval: 5s
      start_period: 60s

  mailpit:
    <<: *server
    image: axllent/mailpit:v1.31.4
    ports: ["127.0.0.1:${MAILPIT_PORT:-8025}:8025"]
    environment:
      MP_DATABASE: /data/mailpit.db
      MP_MAX_MESSAGES: "50000"
      MP_SMTP_BIND_ADDR: 0.0.0.0:1025
      MP_SMTP_DISABLE_RDNS: "true"
    volumes: ["mailpit:/data"]
    healthcheck:
      test: [CMD, /mailpit, readyz]
      interval: 5s
      start_period: 30s

networks:
  # watermark-service parses strangers' files, so it is kept from Mailpit, which shows every mailed link to anyone.
  marking:
    internal: true

volumes:
  postgres:
  kafka:
  s3:
  mailpit:
