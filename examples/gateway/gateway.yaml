listen: 127.0.0.1:4180 # The proxy asks here.
admin: 127.0.0.1:4181 # Health, metrics, the assertion's key and the resource metadata.
proxy: ${PROXY} # traefik, caddy or nginx

issuer: http://127.0.0.1:9400 # npx epop dev-issuer
audience: http://127.0.0.1:8080
publicUrl: http://127.0.0.1:8080
strictTokens: true

assertionKey: gateway-key.json # npx epop keygen gateway-key.json
cors:
  origins: [https://app.example.com]

routes:
  - { match: GET /health, public: true }
  - { match: /public/*, public: true }
  - { match: /admin/*, scope: admin }
  - { match: /* }
