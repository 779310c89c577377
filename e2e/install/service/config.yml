- descriptor: pip-services:logger:console:default:1.0
- descriptor: pip-services:endpoint:http:default:1.0
  connection: { host: 127.0.0.1, port: 0 }
- descriptor: app:store:default:default:1.0
  type: 'Store,./store.{{default EXTENSION "ts"}}'
  fails: "{{FAILS}}"
- descriptor: app:api:http:default:1.0
