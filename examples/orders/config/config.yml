# Each section below follows one variable, so no overlay has to be remembered with it. As comments, they keep the file YAML.
- type: DefaultHttpFactory,@mortise/http
- type: DefaultPinoFactory,@mortise/pino
- type: DefaultPrometheusFactory,@mortise/prometheus

- descriptor: "pip-services:logger:pino:default:1.0"
  level: '{{default LOG_LEVEL "info"}}'
- descriptor: "pip-services:counters:prometheus:default:1.0"
# {{#if OTEL_EXPORTER_OTLP_ENDPOINT}}
- type: DefaultOpenTelemetryFactory,@mortise/opentelemetry
- descriptor: "pip-services:tracer:opentelemetry:default:1.0"
# {{/if}}

# {{#if DATABASE_URL}}
- descriptor: "orders:database:postgres:default:1.0"
  url: "{{secret DATABASE_URL}}"
# {{else}}
- descriptor: "orders:database:pglite:default:1.0"
# {{/if}}
- descriptor: "orders:pool:pg:default:1.0"

# {{#if REDIS_URL}}
- type: DefaultRedisFactory,@mortise/redis
- descriptor: "pip-services:lock:redis:default:1.0"
  connection:
    uri: "{{secret REDIS_URL}}"
  options:
    prefix: "orders:"
- descriptor: "orders:redis:ioredis:default:1.0"
  url: "{{secret REDIS_URL}}"
- descriptor: "orders:queue:bullmq:default:1.0"
- descriptor: "orders:worker:bullmq:default:1.0"
  url: "{{secret REDIS_URL}}"
# {{else}}
- descriptor: "pip-services:lock:memory:default:1.0"
# {{/if}}

- descriptor: "orders:job:nightly:default:1.0"
  cron: '{{default NIGHTLY_CRON "0 3 * * *"}}'
  exclusive: true

- descriptor: "pip-services:endpoint:http:default:1.0"
  connection:
    host: '{{default HTTP_HOST "127.0.0.1"}}'
    port: "{{default HTTP_PORT 8080}}"
  options:
    scope: true # gives each request its own transaction
    access_log: true
- descriptor: "orders:plugin:openapi:default:1.0"
- descriptor: "orders:plugin:access:default:1.0"
  jwt_secret: '{{default (secret JWT_SECRET) ""}}'
  requests_per_minute: "{{default RATE_LIMIT 100}}"
- descriptor: "orders:controller:orders:default:1.0"
  base_route: v1
# {{#unless JWT_SECRET}}
- descriptor: "orders:controller:tokens:default:1.0"
# {{/unless}}
- descriptor: "pip-services:health-controller:http:default:1.0"
- descriptor: "pip-services:metrics-controller:prometheus:default:1.0"
