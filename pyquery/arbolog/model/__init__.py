"""One sentence model for phrase-structure and dependency trees."""
