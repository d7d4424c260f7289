"""`python -m arbolog`."""

from arbolog.cli.main import main

if __name__ == "__main__":
    main()
