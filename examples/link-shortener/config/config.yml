- descriptor: "pip-services:context-info:default:default:1.0"
  name: link-shortener
  description: Turns long links into short ones

- descriptor: "pip-services:logger:console:default:1.0"
  level: {{default LOG_LEVEL "info"}}
  format: {{default LOG_FORMAT "text"}}

- descriptor: "pip-services:counters:log:default:1.0"
  interval: 1m

{{#if REDIS_URL}}
# Replicas with the same REDIS_URL share their links, lock and cache.
- descriptor: "pip-services:state-store:redis:default:1.0"
  <<: &redis
    connection:
      uri: {{secret REDIS_URL}}
    options:
      prefix: "links:"
- descriptor: "pip-services:lock:redis:default:1.0"
  <<: *redis
- descriptor: "pip-services:cache:redis:default:1.0"
  <<: *redis
- descriptor: "shortener:persistence:shared:default:1.0"
{{else}}
- descriptor: "pip-services:lock:memory:default:1.0"
- descriptor: "pip-services:cache:memory:default:1.0"
# PERSISTENCE is memory or file.
- descriptor: "shortener:persistence:{{default PERSISTENCE "memory"}}:default:1.0"
  path: {{default DATA_FILE "data/links.json"}}
{{/if}}

- descriptor: "shortener:service:default:default:1.0"
  save_interval: {{default SAVE_INTERVAL "5s"}}

- descriptor: "pip-services:endpoint:http:default:1.0"
  connection:
    host: {{default HTTP_HOST "127.0.0.1"}}
    port: {{default HTTP_PORT 8080}}
  options:
    drain_delay: {{default DRAIN_DELAY 0}}

- descriptor: "shortener:controller:http:default:1.0"
- descriptor: "pip-services:health-controller:http:default:1.0"
- descriptor: "pip-services:heartbeat-controller:http:default:1.0"
- descriptor: "pip-services:status-controller:http:default:1.0"
