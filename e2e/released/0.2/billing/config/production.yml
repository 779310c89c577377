- descriptor: "billing:gateway:signing:default:1.0"
  currency: {{default CURRENCY "EUR"}}

- descriptor: "billing:notifier:console:default:1.0"
  remove: true
