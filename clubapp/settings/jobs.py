from clubapp.settings.environment import env

REDIS_URL = env.str("REDIS_URL", "")  # when empty, the built-in worker runs the jobs
HEARTBEAT_FILE = env.str("TOUCHLINE_HEARTBEAT_FILE", "")  # for a container's health check

CELERY_BROKER_URL = REDIS_URL
CELERY_BROKER_TRANSPORT_OPTIONS = {
    "socket_timeout": 5,
    "socket_connect_timeout": 2,
    # No message needs sending again, and kombu 5.7 ends a worker that tries while Redis is down.
    "ack_emulation": False,
}
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_TASK_DEFAULT_QUEUE = "uploads"  # so a worker takes training only when told to
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_PUBLISH_RETRY = False  # the scheduler's next message makes up for a lost one
# With both, a busy worker holds back no message that an idle one could act on.
CELERY_TASK_ACKS_LATE = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_ENABLE_PREFETCH_COUNT_REDUCTION = False
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_BEAT_SCHEDULER = "celery.beat:Scheduler"  # keeps no file, which a kill could corrupt
CELERY_BEAT_SCHEDULE = {
    "look for work": {
        "task": "touchline.work",
        "args": [CELERY_TASK_DEFAULT_QUEUE],
        "schedule": 2,
        "options": {"expires": 30},
    }
}
