"""What talks to LibreOffice: the UNO services, and reading and editing documents."""
