- descriptor: "pip-services:logger:console:default:1.0"
  level: debug

- descriptor: "pip-services:state-store:redis:default:1.0"
  <<: &redis
    connection:
      uri: {{required REDIS_URL}}
    options:
      prefix: "billing:"
- descriptor: "pip-services:lock:redis:default:1.0"
  <<: *redis

- descriptor: "billing:gateway:signing:default:1.0"
  key: {{secret SIGNING_KEY}}
  currency: USD
  lifecycle: { retry_for: 10s, on_failure: restart, max_restarts: 3 }

- descriptor: "billing:notifier:console:default:1.0"

# This job takes its name from its descriptor.
- descriptor: "billing:job:reminders:default:1.0"
  every: 15m
  exclusive: true
  options: { scope: true }

- descriptor: "billing:job:statements:default:1.0"
  name: nightly statements
  cron: "0 3 * * *"
  time_zone: Europe/Berlin
  exclusive: true
  options: { scope: true, lock_ttl: 2m }

- descriptor: "pip-services:endpoint:http:default:1.0"
  connection: { host: 127.0.0.1, port: 0 }
  options: { scope: true }
- descriptor: "pip-services:health-controller:http:default:1.0"
- descriptor: "billing:controller:http:default:1.0"
