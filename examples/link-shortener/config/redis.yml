# Replicas with this overlay and the same REDIS_URL share their links, lock and cache.
- x-redis: &redis
    connection:
      uri: "{{secret REDIS_URL}}"
    options:
      prefix: "links:"

- descriptor: "pip-services:lock:memory:default:1.0"
  remove: true
- descriptor: "pip-services:cache:memory:default:1.0"
  remove: true
- descriptor: 'shortener:persistence:{{default PERSISTENCE "memory"}}:default:1.0'
  remove: true

- descriptor: "pip-services:state-store:redis:default:1.0"
  <<: *redis
- descriptor: "pip-services:lock:redis:default:1.0"
  <<: *redis
- descriptor: "pip-services:cache:redis:default:1.0"
  <<: *redis
- descriptor: "shortener:persistence:shared:default:1.0"
