FROM python:3.11-slim-bookworm AS build
COPY . /source
RUN python -m venv /opt/ioer && /opt/ioer/bin/pip install --constraint /source/requirements.txt /source

FROM python:3.11-slim-bookworm
RUN useradd --system --home-dir /var/lib/ioer ioer && install -d -o ioer -g ioer -m 700 /var/lib/ioer
COPY --from=build /opt/ioer /opt/ioer
ENV PATH=/opt/ioer/bin:$PATH IOER_DATA=/var/lib/ioer
USER ioer
ENTRYPOINT ["ioer"]
