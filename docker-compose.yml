# docker compose up --build
# FIX is on 127.0.0.1:9878, the console and control API on 8515, and the feed on 1883.
services:
  gateway:
    build: .
    depends_on:
      mosquitto:
        condition: service_healthy
    environment:
      RULE515_MQTT_URL: mqtt://rule515@mosquitto:1883
      RULE515_FEED_PASSWORD_FILE: /broker/password
      # For a system with its own CompIDs and symbols: RULE515_PRESET=open docker compose up
      RULE515_PRESET: ${RULE515_PRESET:-}
      RULE515_HTTP_ALLOWED_HOSTS: gateway
      # Left empty, one is made: docker compose exec gateway cat /data/token
      RULE515_TOKEN: ${RULE515_TOKEN:-}
    ports:
      - 127.0.0.1:9878:9878
      - 127.0.0.1:8515:8515
    volumes:
      - data:/data
      - broker:/broker:ro
    init: true
    restart: unless-stopped
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

  mosquitto:
    image: eclipse-mosquitto:2.0
    entrypoint: [sh, /shipped/start.sh]
    command: [/broker, "1883", 0.0.0.0]
    environment:
      PASSWORD_OWNER: "10515" # the gateway's user, in the Dockerfile
    ports:
      - 127.0.0.1:1883:1883
    volumes:
      - ./config/mosquitto:/shipped:ro
      - broker:/broker
    healthcheck:
      test: [CMD, mosquitto_sub, -h, 127.0.0.1, -t, rule515/status, -E]
      interval: 2s
      timeout: 5s
      retries: 15
    restart: unless-stopped

volumes:
  data:
  broker:
