- descriptor: "pip-services:logger:console:default:1.0"
- descriptor: "pip-services:counters:prometheus:default:1.0"
- descriptor: "pip-services:endpoint:http:default:1.0"
  connection: { host: 127.0.0.1, port: 0 }
  options: { scope: true }
- descriptor: "pip-services:health-controller:http:default:1.0"
- descriptor: "pip-services:metrics-controller:prometheus:default:1.0"
- descriptor: "postgres:pool:default:primary:1.0"
  url: "{{secret PRIMARY_URL}}"
  # With one connection, a transaction that kept it would fail the next write.
  max: 1
- descriptor: "postgres:pool:default:replica:1.0"
  url: "{{secret REPLICA_URL}}"
