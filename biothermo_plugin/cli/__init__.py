"""The `biothermo` command: a module for each subcommand."""
