# One image for every Touchline process in docker-compose.yml.
# The Python version is the one that constraints.txt was written for.
FROM python:3.11-slim AS build

# On Linux, PyPI's torch brings several gigabytes of CUDA, which Touchline never uses.
ARG TORCH_INDEX_URL=https://download.pytorch.org/whl/cpu
ENV PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1 PATH=/opt/touchline/bin:$PATH
WORKDIR /source
COPY constraints.txt .
RUN python -m venv /opt/touchline \
    && pip install --constraint constraints.txt --no-deps --index-url "$TORCH_INDEX_URL" torch
COPY . .
# torch's C++ headers and test programs are of no use at run time.
RUN pip install --constraint constraints.txt ".[s3]" \
    && rm -rf /opt/touchline/lib/python3.11/site-packages/torch/include \
        /opt/touchline/lib/python3.11/site-packages/torch/test

FROM python:3.11-slim

# The PDF reports need a sans font, and typst has none of its own.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends fontconfig-config fonts-liberation tzdata \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --create-home touchline \
    && install --directory --owner touchline --group touchline --mode 700 /data
COPY --from=build /opt/touchline /opt/touchline

ENV PATH=/opt/touchline/bin:$PATH PYTHONUNBUFFERED=1 TOUCHLINE_DATA=/data
USER 10001:10001
WORKDIR /home/touchline
VOLUME /data
EXPOSE 8000
CMD ["touchline", "serve", "--host", "0.0.0.0", "--port", "8000"]
