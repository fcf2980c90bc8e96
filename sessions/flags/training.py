"""The job that trains a club's own risk model."""

from sessions.jobs.lease import Lease


def train_risk(lease: Lease) -> None:
    raise NotImplementedError
