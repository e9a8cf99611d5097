"""The embedded broker: MQTT 3.1.1, delivering at QoS 0. Comments cite its numbered statements."""
