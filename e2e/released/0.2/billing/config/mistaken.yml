# No entry has this descriptor, which is a warning.
- descriptor: "billing:notifier:mail:default:1.0"
  remove: true
