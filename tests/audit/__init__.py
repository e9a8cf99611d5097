"""A seeded simulator, and an auditor that judges the engine by its commands and events alone."""
