import os
import shlex
import subprocess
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


@pytest.fixture
def alone(recsplit):
    def run(data, *flags):
        arguments = [recsplit, "build", "-", "-o", "-", *flags]
        return subprocess.run(arguments, input=data, capture_output=True, check=True).stdout

    return run


@pytest.fixture
def output(tmp_path):
    (tmp_path / "out").mkdir()
    return tmp_path / "out" / "keys.rsp"


@pytest.fixture
def ran(command):
    """How often a step has run in this test."""
    (command.parent / "steps").write_text("")
    return lambda step: (command.parent / "steps").read_text().split().count(step)
