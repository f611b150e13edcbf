"""The Writer add-on: a client of the daemon.

Only `office`, `panel` and `dialogs` import UNO. Everything here runs on Python 3.8, which
LibreOffice 7.4 bundles on Windows and macOS, so that it can at least say that the daemon needs a
newer one.
"""
