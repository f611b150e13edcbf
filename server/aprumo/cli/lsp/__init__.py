"""The language server: `server` speaks the protocol, `review` checks, `actions` offers fixes."""
