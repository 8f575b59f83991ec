# One machine. Its settings are in .env beside this file: see docs/install.md.
name: ioer

x-service: &service
  restart: unless-stopped
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: local

x-ioer: &ioer
  <<: *service
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  init: true
  read_only: true
  cap_drop: [ALL]
  tmpfs: [/tmp]
  # The secret is generated here on first use.
  volumes: ["data:/var/lib/ioer"]
  env_file: .env
  environment:
    DATABASE_URL: postgresql://ioer:${POSTGRES_PASSWORD:?Put a random one in .env}@postgresql/ioer
    REDIS_URL: redis://redis/0
    IOER_URL: ${IOER_URL:-https://localhost}
    IOER_PROXY: 172.30.47.2
  depends_on:
    postgresql:
      condition: service_healthy
    redis:
      condition: service_started

services:
  tls:
    <<: *service
    image: caddy:2.11
    environment:
      IOER_URL: ${IOER_URL:-https://localhost}
      IOER_WEB: web:8000
      IOER_BIND: 0.0.0.0
    ports:
      - ${IOER_BIND:-127.0.0.1}:80:80
      - ${IOER_BIND:-127.0.0.1}:443:443
    volumes: ["./Caddyfile:/etc/caddy/Caddyfile:ro", "certificates:/data"]
    networks:
      front:
        ipv4_address: 172.30.47.2

  web:
    <<: *ioer
    command: serve --host 0.0.0.0 --workers 2
    # For Prometheus on this machine.
    ports: ["127.0.0.1:8000:8000"]
    networks: [front, back]
    healthcheck:
      test: [CMD, python, -c, "from urllib.request import urlopen; urlopen('http://127.0.0.1:8000/healthz')"]
      interval: 10s
      start_period: 5m

  worker:
    <<: *ioer
    command: worker
    deploy:
      replicas: 2
    # The default network is its way out, for push, email and webhooks.
    networks: [default, back]

  beat:
    <<: *ioer
    command: beat
    networks: [back]

  postgresql:
    <<: *service
    image: postgres:15
    # By default it would log a failed statement, with the names in it.
    command: -c max_connections=200 -c log_min_error_statement=panic -c log_error_verbosity=terse
    environment:
      POSTGRES_USER: ioer
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Put a random one in .env}
    volumes: ["database:/var/lib/postgresql/data"]
    networks: [back]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=ioer]
      interval: 5s

  redis:
    <<: *service
    image: redis:7.2
    # It holds nothing that needs keeping.
    command: [redis-server, --save, ""]
    networks: [back]

networks:
  front:
    ipam:
      config:
        # The proxy's address is outside the range that others are given.
        - subnet: 172.30.47.0/24
          ip_range: 172.30.47.128/25
  back:
    internal: true

volumes:
  certificates:
  data:
  database:
