"""Today, the squad board, the athlete's pages and a new club's first steps."""
