# Any Debian image with Python 3.11 to 3.13, pip and venv will do.
ARG BASE=docker.io/library/python:3.11-slim-bookworm

# QuickFIX is compiled in a stage that depends on its own pin and build script, and nothing else.
FROM ${BASE} AS pin
COPY constraints.txt /
RUN grep '^quickfix==' /constraints.txt >/quickfix.txt

FROM ${BASE} AS quickfix
RUN apt-get update && apt-get install -y --no-install-recommends g++
COPY --from=pin /quickfix.txt /build/constraints.txt
COPY scripts/jobs.py scripts/quickfix_wheel.py /build/scripts/
RUN cd /build && python3 -m scripts.quickfix_wheel /wheels

FROM ${BASE} AS install
COPY --from=quickfix /wheels /wheels
COPY . /source
RUN python3 -m venv /opt/rule515 && \
    /opt/rule515/bin/pip install --no-cache-dir --constraint /source/constraints.txt \
        /wheels/*.whl /source

FROM ${BASE}
RUN useradd --uid 10515 --no-create-home --home-dir /data rule515 && \
    install -d -o rule515 -g rule515 /data
COPY --from=install /opt/rule515 /opt/rule515
ENV PATH=/opt/rule515/bin:$PATH \
    RULE515_HOST=0.0.0.0 \
    RULE515_DATA_DIR=/data
USER 10515
WORKDIR /data
VOLUME /data
EXPOSE 9878 8515 1883
HEALTHCHECK --interval=5s --timeout=5s --start-period=20s CMD \
    ["python", "-c", "import rule515; rule515.ControlClient.at('/data').health()"]
ENTRYPOINT ["rule515"]
CMD ["serve"]
