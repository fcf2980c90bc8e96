"""What the stages' networks share: blocks, losses, the training loop and the shipped weights."""
