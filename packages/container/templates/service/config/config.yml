# What the service is made of. A value in double braces comes from the environment, or from --param.
# The quotes around it keep this file valid YAML, for editors and formatters.
- descriptor: "pip-services:logger:console:default:1.0"
  level: '{{default LOG_LEVEL "info"}}'
  format: '{{default LOG_FORMAT "text"}}'

- descriptor: "pip-services:endpoint:http:default:1.0"
  connection:
    host: '{{default HTTP_HOST "127.0.0.1"}}'
    port: "{{default HTTP_PORT 8080}}"
  options:
    scope: true # each request gets scoped values of its own, such as a transaction
    rollback_from: 400 # and an answer of 400 or more rolls that back

# Answers /livez and /readyz.
- descriptor: "pip-services:health-controller:http:default:1.0"

- descriptor: "app:greeter:default:default:1.0"
  greeting: '{{default GREETING "Hello"}}'

- descriptor: "app:controller:http:greeter:1.0"
