"""From findings to corrections: what `review`, `patch suggest` and the HTML page share."""
