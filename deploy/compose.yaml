# One node on SQLite. Its log has the link that creates the first administrator.
services:
  assetmonitor:
    build: { context: .., dockerfile: deploy/Dockerfile }
    restart: unless-stopped
    ports: ["127.0.0.1:5080:8080"]
    environment:
      ASSETMONITOR_Hosting__PublicUrl: ${PUBLIC_URL:-http://127.0.0.1:5080}
      # A proxy on the host arrives from the network's gateway.
      ASSETMONITOR_Hosting__TrustedProxies: 172.28.1.1
    volumes: ["data:/data"]

networks:
  default:
    ipam: { config: [{ subnet: 172.28.1.0/24, gateway: 172.28.1.1 }] }

volumes:
  data:
