"""An S3 server of the tests' own, on this machine's loopback address."""

import os
import threading
import uuid

import boto3
from moto.moto_server.werkzeug_app import create_backend_app
from werkzeug.serving import make_server

# With these, boto has no reason to look for credentials or a region anywhere else.
BOTO = {
    "AWS_ACCESS_KEY_ID": "testing",
    "AWS_SECRET_ACCESS_KEY": "testing",
    "AWS_DEFAULT_REGION": "us-east-1",
    "AWS_EC2_METADATA_DISABLED": "true",
    "AWS_CONFIG_FILE": os.devnull,
    "AWS_SHARED_CREDENTIALS_FILE": os.devnull,
    "no_proxy": "127.0.0.1",
}


class Bucket:
    """An empty bucket on a moto server, which notes each request that it gets."""

    def __init__(self):
        self.name, self.requests = uuid.uuid4().hex, []
        self.refuses = ""  # requests with this in their path
        self._moto = create_backend_app("s3")
        self._server = make_server("127.0.0.1", 0, self._answer, threaded=True)
        self.endpoint = f"http://127.0.0.1:{self._server.port}"
        self.url = f"http://testing:testing@127.0.0.1:{self._server.port}/{self.name}/club"
        self.client = boto3.client("s3", endpoint_url=self.endpoint)

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=[0.05]).start()
        self.client.create_bucket(Bucket=self.name)
        return self

    def __exit__(self, *_):
        self._server.shutdown()
        self._server.server_close()

    def _answer(self, request, respond):
        self.requests.append((request["PATH_INFO"], request.get("HTTP_RANGE")))
        if self.refuses and self.refuses in request["PATH_INFO"]:
            respond("503 Service Unavailable", [("Content-Length", "0")])
            return []
        return self._moto(request, respond)

    def files(self):
        listed = self.client.list_objects_v2(Bucket=self.name).get("Contents", [])
        return {
            key.removeprefix("club/"): self.client.get_object(Bucket=self.name, Key=key)[
                "Body"
            ].read()
            for key in (each["Key"] for each in listed)
        }
