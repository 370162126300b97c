import os
import shlex
from pathlib import Path

import pytest
from pyspark.sql import SparkSession

import local_cluster

# Stands for the command. Once the folder `kill` exists, the next `solve` kills the executor that it runs under.
WRAPPER = """#!/bin/sh
if [ "$2" = solve ] && rmdir {folder}/kill 2>/dev/null; then
    pid=$$
    until grep -qa CoarseGrainedExecutorBackend /proc/$pid/cmdline; do
        pid=$(sed -n 's/^PPid:\\s*//p' /proc/$pid/status)
        [ "$pid" -gt 1 ] || exit 9
    done
    kill -9 $pid && touch {folder}/killed
fi
echo "$2" >>{folder}/steps
exec {recsplit} "$@"
"""


@pytest.fixture(scope="session")
def recsplit():
    return Path(os.environ["RECSPLIT"]).absolute()


@pytest.fixture(scope="session")
def command(recsplit, tmp_path_factory):
    path = tmp_path_factory.mktemp("command") / "recsplit"
    path.write_text(WRAPPER.format(folder=shlex.quote(str(path.parent)), recsplit=shlex.quote(str(recsplit))))
    path.chmod(0o755)
    return path


@pytest.fixture(scope="session")
def spark():
    os.environ.update(local_cluster.environment())
    # Even small files have several partitions.
    small = {"spark.sql.files.maxPartitionBytes": "1m", "spark.sql.shuffle.partitions": "4"}
    session = SparkSession.builder.master(local_cluster.MASTER).config(map=local_cluster.SETTINGS | small).getOrCreate()
    yield session
    session.stop()
