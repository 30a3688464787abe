"""The product's settings, with a throwaway data folder. ZIDAR_TEST_DATABASE_URL selects PostgreSQL."""

import atexit
import gc
import os
import shutil
import tempfile

# By default the collector would search the thousands of loaded tests again and again.
gc.set_threshold(50_000)

_data = tempfile.mkdtemp(prefix="zidar-test-")
atexit.register(shutil.rmtree, _data, ignore_errors=True)
os.environ.pop("ZIDAR_URL", None)
os.environ.update(
    ZIDAR_DATA=_data,
    DATABASE_URL=os.environ.get("ZIDAR_TEST_DATABASE_URL", ""),
    # Playwright keeps an event loop running in the tests' thread.
    DJANGO_ALLOW_ASYNC_UNSAFE="true",
)

from config.settings.web import *  # noqa: E402, F403
from config.settings.web import DATABASES  # noqa: E402

DATABASES["default"]["CONN_MAX_AGE"] = 0
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file, so that the live server's threads get connections of their own.
    DATABASES["default"]["TEST"] = {"NAME": f"{_data}/test.sqlite3"}
    DATABASES["default"]["OPTIONS"]["init_command"] = "PRAGMA journal_mode=WAL; PRAGMA synchronous=OFF"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
# Otherwise every test client would first list all static files.
WHITENOISE_AUTOREFRESH = True
