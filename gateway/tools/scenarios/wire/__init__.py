"""Playing a scenario over FIX, the control API and MQTT."""
