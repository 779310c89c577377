- descriptor: "pip-services:logger:console:default:1.0"

- descriptor: "shop:pool:default:default:1.0"
  url: "{{secret DATABASE_URL}}"

- descriptor: "shop:redis:default:default:1.0"
  url: "{{secret REDIS_URL}}"
  database: "{{REDIS_DB}}"

- descriptor: "pip-services:endpoint:http:default:1.0"
  connection: { host: 127.0.0.1, port: "{{default PORT 0}}" }
  options: { scope: true }
  lifecycle: { roles: [api] }
