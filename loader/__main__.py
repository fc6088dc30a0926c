"""`python -m loader` is the `statload` command."""

from loader.cli import main

if __name__ == "__main__":
    main()
