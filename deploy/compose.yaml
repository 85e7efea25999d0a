# One node on SQLite. Its log has the link that creates the first administrator.
services:
  assetmonitor:
    build: { context: .., dockerfile: deploy/Dockerfile }
    restart: unless-stopped
    ports: ["127.0.0.1:5080:8080"]
    environment:
      ASSETMONITOR_Hosting__PublicUrl: ${PUBLIC_URL:-http://127.0.0.1:5080}
    volumes: ["data:/data"]

volumes:
  data:
