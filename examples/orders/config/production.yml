# The three secrets are required here, so nothing falls back to PGlite, the memory lock or the development tokens.
- descriptor: "orders:database:postgres:default:1.0"
  url: "{{secret DATABASE_URL}}"
  max_connections: 20
- descriptor: "orders:redis:ioredis:default:1.0"
  url: "{{secret REDIS_URL}}"
  lifecycle: { retry_for: 1m }
- descriptor: "orders:plugin:access:default:1.0"
  jwt_secret: "{{secret JWT_SECRET}}"

- descriptor: "orders:pool:pg:default:1.0"
  lifecycle: { retry_for: 1m }

- descriptor: "pip-services:endpoint:http:default:1.0"
  connection:
    host: '{{default HTTP_HOST "0.0.0.0"}}'
  options:
    drain_delay: "{{default DRAIN_DELAY 5s}}"

# The metrics need no token, so they get a port that is not published.
- descriptor: "pip-services:metrics-controller:prometheus:default:1.0"
  connection:
    host: '{{default HTTP_HOST "0.0.0.0"}}'
    port: "{{default METRICS_PORT 9464}}"
