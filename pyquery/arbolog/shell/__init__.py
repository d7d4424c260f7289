"""What a shell remembers and saves. The prompt itself is `cli/shell/`."""
