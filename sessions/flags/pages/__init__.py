"""The pages about flags: decisions, baselines, the season, and the models behind them."""
