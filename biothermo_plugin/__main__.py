"""`python -m biothermo_plugin` is the `biothermo` command."""

from biothermo_plugin.cli.main import main

if __name__ == "__main__":
    raise SystemExit(main())
