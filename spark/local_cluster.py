"""A real cluster of two executor processes on this machine, for the tests and the measurement."""

import os
import sys
from pathlib import Path

import pyspark

JOB = Path(__file__).with_name("recsplit_spark.py")
MASTER = "local-cluster[2,1,2048]"
SETTINGS = {
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
}


def environment() -> dict[str, str]:
    home = str(Path(pyspark.__file__).parent)
    local = {"SPARK_LOCAL_IP": "127.0.0.1", "SPARK_LOCAL_HOSTNAME": "127.0.0.1"}
    return {**os.environ, **local, "SPARK_HOME": home, "PYSPARK_PYTHON": sys.executable}


def submit(arguments: list[str], settings: dict[str, str], script: Path = JOB, master: str = MASTER) -> list[str]:
    """The command line that runs the job there, or another script."""
    launcher = Path(pyspark.__file__).parent / "bin" / "spark-submit"
    flags = [flag for name, value in (SETTINGS | settings).items() for flag in ("--conf", f"{name}={value}")]
    return [str(launcher), "--master", master, *flags, str(script), *arguments]
