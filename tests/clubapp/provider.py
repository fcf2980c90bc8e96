"""A small OpenID Connect provider on loopback: the code flow, with PKCE and signed ID tokens."""

import base64
import hashlib
import json
import secrets
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit

import jwt
from cryptography.hazmat.primitives.asymmetric import ec

CLIENT_ID, CLIENT_SECRET = "touchline", "the client's secret"


class Provider(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.issuer = f"http://127.0.0.1:{self.server_port}"
        self.key = ec.generate_private_key(ec.SECP256R1())
        self.claims = {}  # of whoever is signed in there
        self.faults = {}  # claims to get wrong in the ID token
        self.is_down = False
        self.grants = {}

    @property
    def environment(self):
        return {
            "TOUCHLINE_OIDC_ISSUER": self.issuer,
            "TOUCHLINE_OIDC_CLIENT_ID": CLIENT_ID,
            "TOUCHLINE_OIDC_CLIENT_SECRET": CLIENT_SECRET,
            "TOUCHLINE_OIDC_DOMAINS": "home.test",
            "TOUCHLINE_OIDC_NAME": "Club ID",
            "no_proxy": "127.0.0.1",
        }


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        provider, address = self.server, urlsplit(self.path)
        if provider.is_down:
            self.answer(503, {})
        elif address.path == "/.well-known/openid-configuration":
            names = ("authorization_endpoint", "token_endpoint", "userinfo_endpoint", "jwks_uri")
            endpoints = {name: f"{provider.issuer}/{name}" for name in names}
            self.answer(200, {"issuer": provider.issuer, **endpoints})
        elif address.path == "/authorization_endpoint":
            query, code = dict(parse_qsl(address.query)), secrets.token_hex()
            provider.grants[code] = query
            back = urlencode({"code": code, "state": query["state"]})
            self.answer(302, {}, Location=f"{query['redirect_uri']}?{back}")
        elif address.path == "/jwks_uri":
            key = jwt.algorithms.ECAlgorithm.to_jwk(provider.key.public_key(), as_dict=True)
            self.answer(200, {"keys": [key | {"kid": "1", "alg": "ES256"}]})
        elif self.headers["Authorization"] == "Bearer access":
            self.answer(200, provider.claims)
        else:
            self.answer(401, {})

    def do_POST(self):
        provider = self.server
        form = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        grant = provider.grants.pop(form["code"], {})
        digest = hashlib.sha256(form.get("code_verifier", "").encode()).digest()
        if (
            (form.get("client_id"), form.get("client_secret")) != (CLIENT_ID, CLIENT_SECRET)
            or grant.get("code_challenge") != base64.urlsafe_b64encode(digest).decode().rstrip("=")
            or grant["redirect_uri"] != form["redirect_uri"]
        ):
            return self.answer(400, {"error": "invalid_grant"})
        claims = {"iss": provider.issuer, "aud": CLIENT_ID, "exp": int(time.time()) + 600}
        claims |= provider.claims | provider.faults
        identity = jwt.encode(claims, provider.key, "ES256", {"kid": "1"})
        return self.answer(200, {"access_token": "access", "id_token": identity})

    def answer(self, status, body, **headers):
        self.send_response(status)
        for name, value in {"Content-Type": "application/json", **headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(json.dumps(body).encode())

    def log_message(self, *_):
        pass
