"""The worker, which runs the same under `touchline serve` and under Celery."""
