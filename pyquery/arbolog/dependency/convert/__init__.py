"""From phrase structure to dependencies. The converter itself is in `pl/convert/`."""
