- descriptor: "pip-services:context-info:default:default:1.0"
  name: link-shortener
  description: Turns long links into short ones

- descriptor: "pip-services:logger:console:default:1.0"
  level: '{{default LOG_LEVEL "info"}}'
  format: '{{default LOG_FORMAT "text"}}'

- descriptor: "pip-services:counters:log:default:1.0"
  interval: 1m

- descriptor: "pip-services:lock:memory:default:1.0"
- descriptor: "pip-services:cache:memory:default:1.0"
# PERSISTENCE is memory or file.
- descriptor: 'shortener:persistence:{{default PERSISTENCE "memory"}}:default:1.0'
  path: '{{default DATA_FILE "data/links.json"}}'

- descriptor: "shortener:service:default:default:1.0"
  save_interval: '{{default SAVE_INTERVAL "5s"}}'

- descriptor: "pip-services:endpoint:http:default:1.0"
  connection:
    host: '{{default HTTP_HOST "127.0.0.1"}}'
    port: "{{default HTTP_PORT 8080}}"
  options:
    drain_delay: "{{default DRAIN_DELAY 0}}"

- descriptor: "shortener:controller:http:default:1.0"
- descriptor: "pip-services:health-controller:http:default:1.0"
- descriptor: "pip-services:heartbeat-controller:http:default:1.0"
- descriptor: "pip-services:status-controller:http:default:1.0"
