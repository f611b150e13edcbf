"""`aprumo train` and `aprumo evaluate`: the arguments of each trainer, and how it is run.

`aprumo --help` loads every module here, so each imports its trainer only when it runs.
"""
