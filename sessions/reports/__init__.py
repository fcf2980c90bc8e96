"""PDFs and CSV files for people who are not signed in to Touchline."""
