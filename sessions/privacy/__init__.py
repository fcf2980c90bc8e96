"""An athlete's rights over their record: a copy of it, its erasure, and how long it is kept."""
