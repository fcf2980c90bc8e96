"""Reading TOUCHLINE_S3_URL. No message quotes it, since it holds a secret."""

from importlib.util import find_spec
from urllib.parse import parse_qsl, unquote, urlsplit

from django.core.exceptions import ImproperlyConfigured

_FORM = (
    "TOUCHLINE_S3_URL must look like https://KEY:SECRET@HOST/BUCKET, with /FOLDER and "
    "?region=REGION if need be. Write a / in the secret as %2F."
)


def bucket_storage(url: str) -> dict[str, object]:
    """The entry for Django's STORAGES."""
    if find_spec("storages") is None:
        raise ImproperlyConfigured(
            "TOUCHLINE_S3_URL is set, but Touchline was installed without its s3 extra."
        )
    try:
        address = urlsplit(url)
        _ = address.port  # raises unless it is a number
    except ValueError:
        raise ImproperlyConfigured(_FORM) from None
    bucket, _, folder = address.path.strip("/").partition("/")
    query = dict(parse_qsl(address.query))
    if (
        address.scheme not in ("http", "https")
        or not (address.hostname and bucket)
        or "@" in address.path
        or bool(address.username) != bool(address.password)
        or query.keys() - {"region"}
    ):
        raise ImproperlyConfigured(_FORM)
    options = {
        "endpoint_url": f"{address.scheme}://{address.netloc.rpartition('@')[2]}",
        "bucket_name": bucket,
        "location": folder,
        "region_name": query.get("region"),
    }
    if address.username and address.password:  # or else boto finds the machine's own
        options |= {
            "access_key": unquote(address.username),
            "secret_key": unquote(address.password),
            "security_token": None,
            "session_profile": None,
        }
    return {"BACKEND": "clubapp.storage.bucket.BucketStorage", "OPTIONS": options}
