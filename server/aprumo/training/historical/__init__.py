"""Learn and measure spelling rules and models."""
