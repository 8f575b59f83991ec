#!/usr/bin/env python
"""Django's own commands, for developers. Operators use `ioer`."""

import sys

from django.core.management import execute_from_command_line

from config import installation

if __name__ == "__main__":
    installation.prepare()
    execute_from_command_line(sys.argv)
