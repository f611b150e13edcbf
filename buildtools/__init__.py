"""What build.py needs to pack and install the add-on. Standard library only."""
