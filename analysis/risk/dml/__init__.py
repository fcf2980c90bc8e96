"""The deep metric learning model (thesis 7.5). Only its training needs torch."""
