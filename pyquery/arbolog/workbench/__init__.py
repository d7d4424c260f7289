"""The editor in the browser: a thin layer over `correcting`. See docs/architecture.md."""
