"""The job queue. The built-in worker and Celery both come down to `runner.run`."""
