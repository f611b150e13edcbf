"""`python -m aprumo`."""

import sys

from aprumo.cli import main

if __name__ == "__main__":
    sys.exit(main())
