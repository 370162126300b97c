"""Times the job on a local cluster beside `recsplit build`, and prints Markdown.

python measure.py RECSPLIT [KEYS]
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import local_cluster

LINES_A_WRITE = 1_000_000


def write_keys(path: Path, count: int) -> None:
    with path.open("w") as file:
        for first in range(0, count, LINES_A_WRITE):
            numbers = range(first, min(first + LINES_A_WRITE, count))
            file.write("".join([f"{number * 0x9E3779B97F4A7C15 % 2**64:016x}\n" for number in numbers]))
        file.flush()
        os.fsync(file.fileno())


def seconds(arguments: list[str]) -> float:
    start = time.monotonic()
    result = subprocess.run(arguments, env=local_cluster.environment(), capture_output=True, text=True)
    if result.returncode != 0:
        sys.exit(result.stderr)
    return time.monotonic() - start


def shuffled_bytes(events: Path) -> int:
    logs = [path for path in events.rglob("*") if path.is_file() and not path.name.startswith(".")]
    tasks = [json.loads(line).get("Task Metrics") for log in logs for line in log.read_text().splitlines()]
    return sum(task["Shuffle Write Metrics"]["Shuffle Bytes Written"] for task in tasks if task)


def main(command: str, count: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        keys, alone, spread, events = (Path(name) / it for it in ["keys.txt", "alone.rsp", "spread.rsp", "events"])
        write_keys(keys, count)
        events.mkdir()
        log = {"spark.eventLog.enabled": "true", "spark.eventLog.compress": "false", "spark.eventLog.dir": str(events)}
        job = local_cluster.submit(["--command", command, "--text", str(keys), "-o", str(spread)], log)
        print(f"| {count:,} keys | seconds | shuffled bytes a key |\n|---|---|---|")
        print(f"| `recsplit build` | {seconds([command, 'build', str(keys), '-o', str(alone)]):.0f} | |")
        print(f"| Spark, two executors | {seconds(job):.0f} | {shuffled_bytes(events) / count:.2f} |")
        if alone.read_bytes() != spread.read_bytes():
            sys.exit("the two functions differ")


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]) if len(sys.argv) > 2 else 100_000_000)
