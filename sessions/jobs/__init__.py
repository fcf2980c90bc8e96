"""The job queue and the lease. `sessions.worker` runs the jobs."""
