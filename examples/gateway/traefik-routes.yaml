http:
  routers:
    api:
      rule: PathPrefix(`/`)
      # A middleware that changes the path, such as stripPrefix, must come after these.
      middlewares: [remove-overrides, epop]
      service: api
    metadata:
      rule: PathPrefix(`/.well-known/oauth-protected-resource`)
      service: epop-admin

  middlewares:
    # Some frameworks route by these headers instead of the path that was checked.
    remove-overrides:
      headers:
        customRequestHeaders:
          X-Original-URL: ""
          X-Rewrite-URL: ""
    epop:
      forwardAuth:
        address: http://127.0.0.1:4180
        # With true, a client could say which path is checked.
        trustForwardHeader: false
        # Traefik removes the client's headers that match, and adds the gateway's.
        authResponseHeadersRegex: "(?i)^X[-_]Auth[-_]"

  services:
    api:
      loadBalancer:
        servers: [{ url: "http://127.0.0.1:8000" }]
    epop-admin:
      loadBalancer:
        servers: [{ url: "http://127.0.0.1:4181" }]
