"""A service that knows nothing of DPoP or EPOP. It learns who is calling from the gateway."""

import json
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote

import jwt  # Debian: python3-jwt and python3-cryptography

API = "http://127.0.0.1:8080"
GATEWAY_KEYS = jwt.PyJWKClient("http://127.0.0.1:4181/jwks")
APP_ORIGIN = "https://app.example.com"


def verify_assertion(assertion, method, path):
    """Returns the caller's claims. This holds even against someone who can reach the service without the proxy."""
    key = GATEWAY_KEYS.get_signing_key_from_jwt(assertion).key
    claims = jwt.decode(assertion, key, algorithms=["EdDSA"], issuer="epop-gateway", audience=API, leeway=5)
    if (claims["method"], claims["path"]) != (method, path):
        raise jwt.InvalidTokenError("The assertion is for another request")
    return claims


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.rfile.read(int(self.headers.get("Content-Length", 0)))
        path = self.path.partition("?")[0]
        if path in ("/health", "/public") or path.startswith("/public/"):
            return self.reply(200, {"path": path})
        try:
            claims = verify_assertion(self.headers.get("X-Auth-Assertion", ""), self.command, path)
        except jwt.PyJWTError:
            return self.reply(403, {"error": "The request did not pass the gateway"})
        # A service that only the proxy can reach may read the plain headers instead.
        subject = unquote(self.headers.get("X-Auth-Subject", ""))
        self.reply(200, {"path": path, "user": claims.get("sub"), "scope": claims["scope"], "subjectHeader": subject})

    do_POST = do_GET

    def do_OPTIONS(self):
        """A CORS preflight has no credential, so it must get no data."""
        allowed = {"Access-Control-Allow-Methods": "GET, POST", "Access-Control-Allow-Headers": "Authorization, DPoP"}
        self.reply(200, {}, allowed)

    def reply(self, status, value, headers=None):
        body = json.dumps(value).encode()
        self.send_response(status)
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Access-Control-Allow-Origin", APP_ORIGIN)
        for name, text in (headers or {}).items():
            self.send_header(name, text)
        self.end_headers()
        self.wfile.write(body)


ThreadingHTTPServer(("127.0.0.1", 8000), Handler).serve_forever()
