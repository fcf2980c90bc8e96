"""Looking after what is stored: checking the files, and analysing old sessions again."""
