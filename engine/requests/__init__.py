"""Each request is checked here, accepted, and handed to its rule."""
