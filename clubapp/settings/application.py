from importlib.resources import files
from pathlib import Path

INSTALLED_APPS = [
    "clubapp.accounts",
    "clubapp.audit",
    "athletes",
    "sessions",
    "sessions.status",
    "sessions.feed",
    "clubapp.api",
    "clubapp.web",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "allauth.socialaccount",
    "allauth.socialaccount.providers.openid_connect",
    "django_filters",
    "django_htmx",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "rest_framework",
]
MIDDLEWARE = [
    "clubapp.web.proxies.find_visitor",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "clubapp.web.headers.strict_headers",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "clubapp.web.size_limit.refuse_large_requests",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "clubapp.accounts.middleware.SignInRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "clubapp.accounts.sign_in.idle.end_idle_sign_ins",
    # Errors are offered from the bottom up, and allauth asks for a password by raising one.
    "clubapp.web.races.RaceMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "clubapp.audit.middleware.AuditMiddleware",
    "clubapp.web.once.OnceMiddleware",
]
ROOT_URLCONF = "clubapp.urls"
APPEND_SLASH = False  # its redirect would turn a POST into a GET that seems to succeed
WSGI_APPLICATION = "clubapp.wsgi.application"
LANGUAGE_CODE = "en-gb"
TIME_ZONE = "UTC"  # pages use the club's own

# The wheel carries templates/ and static/ inside clubapp; a checkout has them beside it.
_package = Path(__file__).resolve().parents[1]
_assets = _package if (_package / "templates").is_dir() else _package.parent
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_assets / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "clubapp.accounts.pages.navigation",
            ]
        },
    }
]
FORM_RENDERER = "clubapp.web.forms.Renderer"
STATIC_URL = "/static/"
STATICFILES_DIRS = [_assets / "static", ("plotly", str(files("plotly") / "package_data"))]
WHITENOISE_USE_FINDERS = True  # so that there is no collectstatic step
