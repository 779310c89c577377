- descriptor: "pip-services:context-info:default:default:1.0"
  name: shop
- descriptor: "shop:part:default:api:1.0"
  uses: db
- descriptor: "shop:part:default:db:1.0"
  label: {{default LABEL "none"}}
