# Two web nodes and two workers on PostgreSQL and Redis, behind nginx. Set POSTGRES_PASSWORD first.
x-node: &node
  build: { context: .., dockerfile: deploy/Dockerfile }
  restart: unless-stopped
  deploy: { replicas: 2 }
  volumes: ["data:/data"]
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_started }

x-settings: &settings
  ASSETMONITOR_ConnectionStrings__Postgres: Host=postgres;Database=assetmonitor;Username=assetmonitor;Maximum Pool Size=22;Password=${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
  ASSETMONITOR_ConnectionStrings__Redis: redis:6379
  ASSETMONITOR_Hosting__PublicUrl: ${PUBLIC_URL:-http://127.0.0.1:5080}
  ASSETMONITOR_Hosting__TrustedProxies: 172.28.0.0/24

services:
  web:
    <<: *node
    environment:
      <<: *settings
      ASSETMONITOR_Hosting__RunsJobs: "false"
  worker:
    <<: *node
    environment:
      <<: *settings
      ASSETMONITOR_Hosting__ServesPages: "false"
  proxy:
    image: nginx:1.28
    restart: unless-stopped
    ports: ["127.0.0.1:5080:80"]
    volumes: ["./nginx.conf:/etc/nginx/conf.d/default.conf:ro"]
    depends_on: [web]
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: assetmonitor
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
    healthcheck: { test: pg_isready -h 127.0.0.1 -U assetmonitor, interval: 5s }
    volumes: ["postgres:/var/lib/postgresql/data"]
  redis:
    image: redis:7
    restart: unless-stopped

networks:
  default:
    ipam: { config: [{ subnet: 172.28.0.0/24, gateway: 172.28.0.1 }] }

volumes:
  data:
  postgres:
