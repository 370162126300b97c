"""Builds a recsplit function on Apache Spark from keys that already live on the cluster, and looks keys up in it.

    spark-submit recsplit_spark.py --command recsplit --text keys.txt -o keys.rsp

    build(Keys.from_column(frame, "id"), command, "ids.rsp")
    with_index = lookup(frame, "id", command, "ids.rsp")

The `recsplit` command does all work for each key. Spark spells each key as the command reads it, in a cell of a binary
column, and Arrow holds those cells end to end. So Python only passes whole buffers between the two.
"""

import argparse
import hashlib
import itertools
import json
import os
import re
import shutil
import struct
import subprocess
import sys
import tempfile
import warnings
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import IO, Any
from urllib.parse import unquote, urlsplit

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv
from py4j.protocol import Py4JJavaError
from pyspark import SparkFiles, cloudpickle
from pyspark.errors import PySparkException, PythonException
from pyspark.sql import Column, DataFrame, SparkSession, types
from pyspark.sql import functions as sql

__all__ = ["BuildError", "Keys", "build", "lookup"]

Batches = Iterator[pa.RecordBatch]
# Says what is wrong with any of these rows, or nothing.
Fault = Callable[[pa.RecordBatch], str]
AnyPath = str | os.PathLike[str]

# A block's shard, its mark and the length of its rest.
BLOCK_HEAD = "<IIQ"
BLOCKS = "shard long, block binary"
# The exit code of a merge that needs another attempt.
ATTEMPT_FAILED = 3
KEYS_A_TASK = 1 << 23
MOST_BYTES_A_FETCH = 1 << 26
# Blank lines, so that the command takes no line in the middle of a file for a byte-order mark or a magic number.
LEAD = b"\n" * 4
UTF_8 = ["--encoding", "utf-8"]
# What writers leave beside their data. Of the files that Spark passes over, only these are known to hold no keys.
MARKERS = re.compile(
    r"/(_SUCCESS|_(common_)?metadata|_(started|committed)_\d+|_spark_metadata/[^/]+|\.DS_Store|[^/]*\.(crc|rsp))$"
)
# A cluster's defaults may tell Spark to skip what it cannot read.
STRICT = {"ignoreCorruptFiles": "false", "ignoreMissingFiles": "false"}
NO_CONNECT = "Spark Connect is not supported; run on the driver, with spark-submit --master"
SHAPE_FLAGS = ["algorithm", "bits-per-key", "leaf-size", "bucket-size", "load-factor", "keys-per-index"]

# Tasks carry this module's code with them, so it does not matter how the driver came by the file.
if __name__ in sys.modules:
    cloudpickle.register_pickle_by_value(sys.modules[__name__])  # type: ignore[no-untyped-call]


class BuildError(Exception):
    """The keys or the options are bad. Trying again would not help."""


@dataclass(frozen=True)
class Keys:
    """One binary column, whose cells end to end are what the command reads with these flags."""

    cells: DataFrame
    flags: Sequence[str]
    # If the rows are those of files, one for one: how a message spells a `file` and a row's `number` in it.
    _place: str | None = None

    @staticmethod
    def from_text(spark: SparkSession, path: AnyPath, flags: Sequence[str] = ()) -> "Keys":
        """One key a line, in UTF-8, as `recsplit build` reads them with `flags`. Subfolders are read too."""
        if any(flag.partition("=")[0] == "--skip-lines" for flag in flags):
            raise BuildError(
                "--skip-lines would drop keys from every partition; --comment drops every line with a given start"
            )
        refuse_connect(spark)
        pattern = os.fspath(path)
        with reading(pattern):
            files = list_files(spark, pattern)
            frame = spark.read.options(recursiveFileLookup=True, **STRICT).text(pattern)
            refuse_unread(files, frame)
        return Keys(frame.select(line_cells(frame["value"]).alias("cell")), [*UTF_8, *flags], "{file}:{number}")

    @staticmethod
    def from_column(frame: DataFrame, name: str) -> "Keys":
        """Strings or bytes exactly as they are, or integers by their value."""
        cell, flags = column_cells(frame, name)
        return Keys(frame.select(cell.alias("cell")), flags)


def line_cells(column: Column) -> Column:
    return sql.concat(column.cast("string").cast("binary"), sql.lit(b"\n"))


def column_cells(frame: DataFrame, name: str) -> tuple[Column, list[str]]:
    """Each key as the command reads it, and the flags for that. A null stays null."""
    refuse_connect(frame.sparkSession)
    if name not in frame.columns:
        raise BuildError(f"there is no column {name!r}; there are {frame.columns}")
    kind, column = frame.schema[name].dataType, sql.col("`" + name.replace("`", "``") + "`")
    # Spark reads unsigned 64-bit integers as decimals.
    if isinstance(kind, types.IntegralType) or isinstance(kind, types.DecimalType) and kind.scale == 0:
        return line_cells(column), [*UTF_8, "--integers"]
    if not isinstance(kind, types.StringType | types.BinaryType):
        raise BuildError(f"the column {name!r} holds {kind.simpleString()}, not strings or integers")
    key = column.cast("binary")
    length = sql.octet_length(key).cast("string").cast("binary")
    return sql.concat(length, sql.lit(b":"), key), ["--sized"]


@dataclass(frozen=True)
class InputFile:
    uri: str
    # Those between the path that the user gave and the file.
    folders: Sequence[str]


def shown(uri: str) -> str:
    """One spelling for each file, which for a local one is its path."""
    parts = urlsplit(uri)
    return ("" if parts.scheme == "file" else f"{parts.scheme}://{parts.netloc}") + unquote(parts.path)


def causes(error: Exception) -> list[str]:
    """The messages of a Java exception and its causes, the innermost last, each on one line without its trace."""
    java = getattr(error, "java_exception", None) or getattr(error, "_origin", None)
    messages = []
    while java is not None:
        messages.append(java.getMessage() or java.toString())
        java = java.getCause()
    return [
        " ".join(re.split(r"\n\tat |\n\nIf |\nDriver stack| SQLSTATE", it)[0].split())
        for it in messages or [str(error)]
    ]


@contextmanager
def reading(source: str | None) -> Iterator[None]:
    """Turns Spark's failure to read into a BuildError. It blames the file that Spark names, or else `source`."""
    try:
        yield
    except (Py4JJavaError, PySparkException) as error:
        messages = causes(error)
        named = re.search(r"\b(?:reading|in|for) file:? (\w+:/\S+?)\.?(?: |$)", " ".join(messages))
        blamed = shown(named[1]) if named else source
        # A lost executor or a failed script is no fault of the input.
        if blamed is None or isinstance(error, PythonException) or messages[-1].startswith("Job aborted"):
            raise
        raise BuildError(f"cannot read {blamed}: {messages[-1]}") from None


def refuse_special(local: Path) -> None:
    """Hadoop takes a pipe for an empty file, and does not list a broken link."""
    for path in local.iterdir() if local.is_dir() else [local]:
        if not (path.is_file() or path.is_dir() or path.is_char_device() and path.samefile(os.devnull)):
            raise BuildError(f"cannot read {path}: it is a pipe, a device or a broken link")


def list_files(spark: SparkSession, pattern: str) -> list[InputFile]:
    """Every file that is not empty under a path or a glob, by Hadoop's listing, which hides less than Spark's."""
    gateway: Any = spark
    path = gateway._jvm.org.apache.hadoop.fs.Path(pattern)
    system = path.getFileSystem(gateway._jsparkSession.sessionState().newHadoopConf())

    def walk(entry: Any, folders: Sequence[str]) -> Iterator[InputFile]:  # noqa: ANN401
        if (uri := entry.getPath().toUri().toString()).startswith("file:"):
            refuse_special(Path(shown(uri)))
        for child in system.listStatus(entry.getPath()):
            if child.isDirectory():
                yield from walk(child, [*folders, child.getPath().getName()])
            elif child.getLen():
                yield InputFile(child.getPath().toUri().toString(), folders)

    matches = list(system.globStatus(path) or [])
    if system.exists(path) and not any(it.getPath().equals(system.makeQualified(path)) for it in matches):
        raise BuildError(f"Spark takes the name {pattern} for a glob; put a backslash before each [, {{ or backslash")
    if not matches:
        raise BuildError(f"cannot read {pattern}: there is no such file or folder")
    return [file for match in matches for file in walk(match, [])]


def refuse_unread(files: Sequence[InputFile], frame: DataFrame) -> None:
    # Spark lists names that start as those of Parquet's summaries do, but never reads them.
    read = {shown(uri) for uri in frame.inputFiles() if not re.search(r"/_(common_)?metadata[^/]*$", uri)}
    unread = {shown(file.uri) for file in files} - read
    if lost := sorted(name for name in unread if not MARKERS.search(name)):
        raise BuildError(
            f"Spark passes over {lost[0]}, as it does with unfinished files and names that start with _ or a dot; "
            "rename it, or move it away if it holds no keys"
        )


def parquet_keys(spark: SparkSession, path: str, column: str) -> Keys:
    """The column of all files under a path. It may be in the names of folders, as in `id=7/part-0.parquet`."""

    def is_partitioned(file: InputFile) -> bool:
        return any(unquote(folder).startswith(f"{column}=") for folder in file.folders)

    with reading(path):
        files = list_files(spark, path)
        # Spark either reads every subfolder, or takes columns from their names and drops the files that have none.
        by_folder = any(map(is_partitioned, files))
        frame = spark.read.options(recursiveFileLookup=not by_folder, **STRICT).parquet(path)
        refuse_unread(files, frame)
    for file in files:
        if by_folder and not is_partitioned(file) and not MARKERS.search(file.uri):
            raise BuildError(f"Spark passes over {shown(file.uri)}, as it is in no folder {column}=...; move it")
    return replace(Keys.from_column(frame, column), _place="{file}, row {number}")


@dataclass(frozen=True)
class Finished:
    code: int
    output: IO[bytes]
    message: str

    def checked(self) -> IO[bytes]:
        if self.code != 0:
            raise BuildError(self.message or f"recsplit ended with {self.code}")
        return self.output


def complaint(printed: str) -> str:
    """The command's error or warning, without its usage, its place in a pipe, and advice that the job cannot take."""
    message = re.split("^error: ", printed, maxsplit=1, flags=re.MULTILINE)[-1].partition("\n\n")[0].strip()
    message = re.sub(r"^(warning: )?<stdin>(:\d+(:\d+)?|, key \d+): ", "", message)
    return re.sub(r"^(the byte \w+ is not UTF-8|there is a NUL character).*", r"\1; convert the file to UTF-8", message)


@contextmanager
def piped(arguments: Sequence[str], chunks: Iterable[bytes]) -> Iterator[Finished]:
    """Runs a command to its end. Its output goes to a local file, so that neither side waits for the other."""
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        process = subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=output, stderr=errors)
        assert process.stdin is not None
        try:
            # A command that refuses its input stops reading, and says why.
            with suppress(BrokenPipeError):
                process.stdin.writelines(chunks)
        except BaseException:
            # It must not take the end of its input for the end of the keys.
            process.kill()
            raise
        finally:
            with suppress(BrokenPipeError):
                process.stdin.close()
            process.wait()
        output.seek(0)
        errors.seek(0)
        yield Finished(process.returncode, output, complaint(errors.read().decode(errors="replace")))


def key_chunks(batches: Batches, is_text: bool) -> Iterator[bytes]:
    """The cells of each batch, which Arrow already holds end to end."""
    yield LEAD if is_text else b""
    for batch in batches:
        cells = batch.column(0).cast(pa.large_binary())
        if cells.null_count:
            raise BuildError("a key is null")
        if len(cells):
            offsets = memoryview(cells.buffers()[1]).cast("q")
            chunk: bytes = cells.buffers()[2][offsets[cells.offset] : offsets[cells.offset + len(cells)]].to_pybytes()
            # The command drops one only at the very end of a file, which no partition can tell.
            if is_text and b"\x1a\n" in chunk:
                raise BuildError("a line ends with Ctrl-Z, the end-of-file mark of DOS; remove it")
            yield chunk


def block_batches(stream: IO[bytes]) -> Batches:
    """The blocks that a step wrote, as rows."""
    shards: list[int] = []
    blocks: list[bytes] = []
    while head := stream.read(struct.calcsize(BLOCK_HEAD)):
        shard, _, rest = struct.unpack(BLOCK_HEAD, head)
        shards.append(shard)
        blocks.append(head + stream.read(rest))
        if len(blocks) == 64:
            yield pa.record_batch({"shard": shards, "block": blocks})
            shards, blocks = [], []
    if blocks:
        yield pa.record_batch({"shard": shards, "block": blocks})


@dataclass(frozen=True)
class Steps:
    """What the executors run. Each method takes one partition."""

    name: str
    reading: Sequence[str]
    agreed: Sequence[str] = ()

    def _command(self, step: str) -> list[str]:
        return [SparkFiles.get(self.name), "shard", step, *self.agreed]

    def _chunks(self, batches: Batches) -> Iterator[bytes]:
        return key_chunks(batches, "--sized" not in self.reading)

    def _counted(self, batches: Batches) -> tuple[int, str, str]:
        """The number of keys, or else why they are refused, and any warning."""
        try:
            with piped([*self._command("count"), *self.reading], self._chunks(batches)) as finished:
                if finished.code < 0:
                    raise RuntimeError(f"recsplit was killed by signal {-finished.code}")
                return int(finished.checked().read()), "", finished.message
        except BuildError as refusal:
            return 0, str(refusal), ""

    def count(self, batches: Batches) -> Batches:
        """Gives bad input back as a row, since Spark would retry an exception."""
        count, error, warning = self._counted(batches)
        yield pa.record_batch({"keys": [count], "error": [error], "warning": [warning]})

    def refusal(self, batch: pa.RecordBatch) -> str:
        return self._counted(iter([batch]))[1]

    def sign(self, batches: Batches) -> Batches:
        with piped([*self._command("sign"), *self.reading], self._chunks(batches)) as finished:
            yield from block_batches(finished.checked())

    def solve(self, batches: Batches) -> Batches:
        """Takes rows that are sorted by shard, so that only one shard is in memory."""
        rows = (row for batch in batches for row in zip(*batch.to_pydict().values(), strict=True))
        for _, of_one_shard in itertools.groupby(rows, lambda row: row[0]):
            with piped(self._command("solve"), (block for _, block in of_one_shard)) as finished:
                yield from block_batches(finished.checked())

    def found(self, signature: str, batches: Batches) -> list[bytes]:
        """A line for each key with that signature."""
        arguments = [*self._command("find"), "--signature", signature, *self.reading]
        with piped(arguments, self._chunks(batches)) as finished:
            return finished.checked().read().splitlines()


def faulty_rows(batch: pa.RecordBatch, fault: Fault, first: int) -> Iterator[tuple[int, str]]:
    """The number and the fault of each row that has one, by bisection, so that only the command judges keys."""
    if not (cause := fault(batch)):
        return
    if half := len(batch) // 2:
        yield from faulty_rows(batch.slice(0, half), fault, first)
        yield from faulty_rows(batch.slice(half), fault, first + half)
    else:
        yield first, cause


def locate(keys: Keys, fault: Fault, most: int) -> list[tuple[str, str]]:
    """The places and the faults of the first rows that have one, if the keys come from files.

    Spark cuts files into splits, and no task knows at which line its own start. So a build that has failed reads
    the keys once more, and counts the rows of every split. One that succeeds pays nothing for this.
    """
    if keys._place is None:
        return []

    def search(batches: Batches) -> Batches:
        lengths: Counter[str] = Counter()
        faults: defaultdict[str, list[tuple[int, str]]] = defaultdict(list)
        for batch in batches:
            for split in batch.column("split").unique().to_pylist():
                rows = batch.filter(pc.equal(batch.column("split"), split))
                faults[split] += itertools.islice(
                    faulty_rows(rows, fault, lengths[split] + 1), most - len(faults[split])
                )
                lengths[split] += len(rows)
        for split, length in lengths.items():
            start, _, uri = split.partition(" ")
            yield pa.record_batch({"split": [json.dumps([shown(uri), int(start), length, faults[split]])]})

    marked = keys.cells.selectExpr("*", "concat(input_file_block_start(), ' ', input_file_name()) as split")
    splits = sorted(json.loads(row.split) for row in marked.mapInArrow(search, "split string").collect())
    located: list[tuple[str, str]] = []
    before: Counter[str] = Counter()
    for file, _, length, faults in splits:
        located += [(keys._place.format(file=file, number=before[file] + row), cause) for row, cause in faults]
        before[file] += length
    return located[:most]


def refuse_connect(spark: SparkSession) -> None:
    if type(spark).__module__.startswith("pyspark.sql.connect"):
        raise BuildError(NO_CONNECT)


def executable(command: AnyPath) -> str:
    path = os.path.abspath(command)
    if shutil.which(path) is None:
        raise BuildError(f"{os.fspath(command)} is no executable; give the path of the recsplit command")
    return path


def ship(spark: SparkSession, path: AnyPath) -> Path:
    """Sends a copy of a file to the executors, where `SparkFiles.get` finds it by the copy's name.

    Spark keeps one file for each name until the session ends, so the name is a hash of the content.
    """
    # Spark removes its root directory when it stops.
    folder = Path(SparkFiles.getRootDirectory(), "recsplit-copies")
    folder.mkdir(exist_ok=True)
    with open(path, "rb") as original, tempfile.TemporaryDirectory(dir=folder) as scratch:
        digest, draft = hashlib.sha256(), Path(scratch, "draft")
        with draft.open("wb") as file:
            while piece := original.read(1 << 20):
                digest.update(piece)
                file.write(piece)
        copy = folder / f"recsplit-{digest.hexdigest()}"
        if not copy.exists():
            draft.rename(copy)
    spark.sparkContext.addFile(str(copy))
    return copy


def source_files(frame: DataFrame) -> Iterator[str]:
    """The URIs of the files that a DataFrame reads. Its own `inputFiles` has none for a part that is cached."""
    yield from frame.inputFiles()
    leaves = frame._jdf.queryExecution().analyzed().collectLeaves().iterator()
    while leaves.hasNext():
        leaf = leaves.next()
        if leaf.nodeName() == "LogicalRelation" and leaf.relation().getClass().getSimpleName() == "HadoopFsRelation":
            yield from leaf.relation().inputFiles()


def refuse_input_as_output(keys: Keys, output: Path) -> None:
    if os.path.isfile(output):
        for name in {shown(uri) for uri in source_files(keys.cells) if uri.startswith("file:")}:
            # The executors may have files that the driver lacks.
            if os.path.exists(name) and output.samefile(name):
                raise BuildError(f"{output}: the output would replace the input")


def refuse_unwritable(output: Path) -> None:
    """Tries what the merge will do at the very end, without touching the output."""
    try:
        with suppress(FileNotFoundError):
            # This finds a loop of links, and a name that is too long.
            output.stat()
        target = output
        while target.is_symlink() and not target.parent.resolve().match("/proc/*/fd"):
            target = target.parent / target.readlink()
        if target.parent.resolve().match("/proc/*/fd"):
            raise BuildError(f"cannot write {output}: the job cannot pass on an open descriptor; give a file")
        if target.is_dir():
            raise BuildError(f"cannot write {output}: it is a folder")
        if not target.parent.is_dir():
            raise BuildError(f"cannot write {output}: there is no such folder on the driver")
        if target.is_file() or not target.exists():
            tempfile.NamedTemporaryFile(prefix=".recsplit-", dir=target.parent).close()
        elif target.is_socket() or not os.access(target, os.W_OK):
            raise BuildError(f"cannot write {output}: it cannot be opened for writing")
    except OSError as error:
        raise BuildError(f"cannot write {output}: {error.strerror}") from error


def count_keys(keys: Keys, name: str) -> int:
    steps = Steps(name, keys.flags)
    # Spark 3 does not always name the file.
    files = [shown(uri) for uri in keys.cells.inputFiles()] if keys._place else []
    with reading(files[0] if len(files) == 1 else "one of the input files" if files else None):
        rows = keys.cells.mapInArrow(steps.count, "keys long, error string, warning string").collect()
    for partition, row in enumerate(rows):
        if row.error:
            located = locate(keys, steps.refusal, 1) or [(f"partition {partition} of the input", row.error)]
            raise BuildError(": ".join(located[0]))
    # The lines of one partition may look alike by chance.
    doubts = [row.warning for row in rows if row["keys"]]
    if doubts and all(doubts):
        warnings.warn(doubts[0], stacklevel=3)
    return sum(row["keys"] for row in rows)


def refuse_duplicate(keys: Keys, steps: Steps, signature: str) -> None:
    """Returns if the keys with that signature all differ."""

    def find(batches: Batches) -> Batches:
        yield pa.record_batch({"line": pa.array(steps.found(signature, batches), pa.binary())})

    found = keys.cells.mapInArrow(find, "line binary")
    if not (repeated := found.groupBy("line").count().where("count > 1").orderBy("line").take(1)):
        return
    line = bytes(repeated[0].line)
    cause = "duplicate key " + line.decode().partition("\t")[2]
    match locate(keys, lambda batch: cause if line in steps.found(signature, iter([batch])) else "", 2):
        case [(first, _), (second, _)]:
            raise BuildError(f"{cause}, at {first} and at {second}")
    raise BuildError(cause)


def blocks_in_order(solved: DataFrame) -> Iterator[bytes]:
    """Brings the blocks to the driver one partition at a time, each well within `spark.driver.maxResultSize`."""
    # This also solves all partitions at once, which the iterator below would do one by one.
    blocks, size = solved.select(sql.count("*"), sql.sum(sql.octet_length("block"))).collect()[0]
    if not blocks:
        return iter([])
    gateway: Any = solved.sparkSession.sparkContext
    limit = gateway._jsc.getConf().getSizeAsBytes("spark.driver.maxResultSize", "1g")
    bytes_a_fetch = min(MOST_BYTES_A_FETCH, limit // 4 or MOST_BYTES_A_FETCH)
    # Unlike `orderBy`, a stated number of partitions is safe from the session's settings and adaptive coalescing.
    ranges = solved.repartitionByRange(min(blocks, size // bytes_a_fetch + 1), "shard")
    return (bytes(row.block) for row in ranges.sortWithinPartitions("shard").toLocalIterator())


def build(keys: Keys, command: AnyPath, output: AnyPath, options: Sequence[str] = ()) -> int:
    """Writes what `recsplit build` would with `options` to a file of the driver's, or else leaves that file alone.

    Returns the number of keys.
    """
    spark, program, output = keys.cells.sparkSession, executable(command), Path(output)

    def on_driver(step: str, *arguments: str) -> list[str]:
        return [program, "shard", step, *arguments]

    # Mistakes show before the cluster has done any work.
    with piped(on_driver("sign", "--keys", "0", *options, *keys.flags), []) as finished:
        finished.checked()
    refuse_unwritable(output)
    refuse_input_as_output(keys, output)
    name = ship(spark, program).name
    count = count_keys(keys, name)
    tasks = max(2 * spark.sparkContext.defaultParallelism, count // KEYS_A_TASK)

    attempt = 0
    while True:
        steps = Steps(name, keys.flags, ["--keys", str(count), "--attempt", str(attempt), *options])
        # The command refuses a search that is too slow, and an attempt too many.
        with piped(on_driver("sign", *steps.agreed), []) as finished:
            finished.checked()
        signed = keys.cells.mapInArrow(steps.sign, BLOCKS)
        solved = signed.repartition(tasks, "shard").sortWithinPartitions("shard").mapInArrow(steps.solve, BLOCKS)
        solved.persist()
        try:
            blocks = blocks_in_order(solved)
            with piped(on_driver("merge", *steps.agreed, f"--output={output.absolute()}"), blocks) as finished:
                if finished.code != ATTEMPT_FAILED:
                    finished.checked()
                    return count
                signature = finished.output.read().decode().strip()
        finally:
            solved.unpersist()
        if signature:
            refuse_duplicate(keys, steps, signature)
        attempt += 1


def indexes(query: Sequence[str], cells: pa.Array) -> pa.Array:
    """What the command answers for each cell, and null for a null."""
    nulls, keys = pa.nulls(len(cells), pa.int64()), cells.drop_null()
    if not len(keys):
        return nulls
    with piped(query, key_chunks(iter([pa.record_batch({"cell": keys})]), "--sized" not in query)) as finished:
        answers = pyarrow.csv.read_csv(
            pa.BufferReader(finished.checked().read()),
            pyarrow.csv.ReadOptions(column_names=["index"], use_threads=False),
            convert_options=pyarrow.csv.ConvertOptions(column_types={"index": pa.int64()}),
        )
    if len(answers) != len(keys):
        raise RuntimeError(f"recsplit gave {len(answers)} indexes for {len(keys)} keys")
    return pc.replace_with_mask(nulls, cells.is_valid(), answers["index"].combine_chunks())


def lookup(frame: DataFrame, column: str, command: AnyPath, function: AnyPath) -> DataFrame:
    """The frame with one more column, "index": what the function gives for the key in `column`, or null for a null.

    `command` and `function` are files of the driver's. The result keeps to what they hold now, whenever it is computed.
    A key that the function was not built from gets an index too.
    """
    cell, flags = column_cells(frame, column)
    spark, program = frame.sparkSession, executable(command)
    minds_case = str(spark.conf.get("spark.sql.caseSensitive")).lower() == "true"
    for name in frame.columns:
        if (name if minds_case else name.lower()) == "index":
            raise BuildError(f"the frame already has a column {name!r}; rename it or drop it first")
    try:
        copy = ship(spark, function)
    except OSError as error:
        raise BuildError(f"cannot read {os.fspath(function)}: {error.strerror}") from error

    # This verifies the checksum once, so that the executors need not read the whole function for each batch.
    with piped([program, "inspect", str(copy)], []) as finished:
        if finished.code != 0:
            raise BuildError(finished.message.replace(str(copy), os.fspath(function)))
        recorded = re.search(r"^key type +(.+)$", finished.output.read().decode(), re.MULTILINE)
    given = "integers" if "--integers" in flags else "strings"
    if recorded and recorded[1] not in (given, "not recorded"):
        raise BuildError(
            f"the keys of {os.fspath(function)} are {recorded[1]}, but the column {column!r} holds {given}; cast it"
        )
    # A command from before that row has no such flag either.
    options = [*flags, "--no-checksum"] if recorded else flags
    command_name, function_name = ship(spark, program).name, copy.name

    def recsplit_index(cells: pd.Series) -> pd.Series:
        query = [SparkFiles.get(command_name), "query", SparkFiles.get(function_name), *options]
        return indexes(query, pa.array(cells, pa.large_binary())).to_pandas(types_mapper=lambda _: pd.Int64Dtype())

    # Only the keys go through Python, so the other columns may be of any type.
    index = sql.pandas_udf(recsplit_index, "long")(cell)  # type: ignore[attr-defined]
    return frame.withColumn("index", index)


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description="Builds a recsplit function on Spark.", allow_abbrev=False)
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("--text", metavar="PATH", help="files of one key a line, in UTF-8")
    source.add_argument("--parquet", metavar="PATH", help="Parquet files, with --column")
    parser.add_argument("--column", metavar="NAME", help="a column of strings or integers")
    parser.add_argument("-o", "--output", type=Path, required=True, help="a file on the driver")
    parser.add_argument("--command", default="recsplit", help="the executable to ship [default: from PATH]")
    shared = parser.add_argument_group("as for `recsplit build`")
    for flag in [*SHAPE_FLAGS, "format"]:
        shared.add_argument(f"--{flag}", dest=flag, metavar="VALUE")
    for flag in ["comment", "inline-comment"]:
        shared.add_argument(f"--{flag}", dest=flag, metavar="VALUE", action="append")
    for flag in ["allow-slow", "no-trim", "integers"]:
        shared.add_argument(f"--{flag}", dest=flag, action="store_true")
    parsed = parser.parse_args(arguments)
    parsed.options = flags_of(parsed, [*SHAPE_FLAGS, "allow-slow"])
    parsed.reading = flags_of(parsed, ["format", "comment", "inline-comment", "no-trim", "integers"])
    if (parsed.parquet is None) != (parsed.column is None):
        parser.error("--parquet and --column go together")
    if parsed.parquet is not None and parsed.reading:
        parser.error(f"{parsed.reading[0].partition('=')[0]} is for --text")
    if (found := shutil.which(parsed.command)) is None:
        parser.error(f"{parsed.command} is no executable; give the recsplit command with --command")
    parsed.command = Path(found)
    return parsed


def flags_of(parsed: argparse.Namespace, names: Sequence[str]) -> list[str]:
    given = [(name, value) for name in names if (value := getattr(parsed, name)) not in (None, False)]
    each = [(name, one) for name, value in given for one in (value if isinstance(value, list) else [value])]
    return [f"--{name}" if value is True else f"--{name}={value}" for name, value in each]


def main(arguments: Sequence[str]) -> int:
    parsed = parse(arguments)
    try:
        # `spark-submit --remote` sets one of these, and such a session may fail to start for another reason.
        if "SPARK_REMOTE" in os.environ or "PYSPARK_REMOTE_INIT_CONF_LEN" in os.environ:
            raise BuildError(NO_CONNECT)
        spark = SparkSession.builder.appName("recsplit").getOrCreate()
        refuse_connect(spark)
        # Spark logs a Java trace for each try at a bad file, which would bury the one line that matters.
        spark.sparkContext.setLogLevel(spark.sparkContext.getConf().get("spark.log.level") or "OFF")
        if parsed.text is not None:
            keys = Keys.from_text(spark, parsed.text, parsed.reading)
        else:
            keys = parquet_keys(spark, parsed.parquet, parsed.column)
        count = build(keys, parsed.command, parsed.output, parsed.options)
    except (BuildError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    except (Py4JJavaError, PySparkException) as error:
        print(f"error: {causes(error)[-1]}; --conf spark.log.level=WARN shows more", file=sys.stderr)
        return 1
    print(f"wrote {parsed.output}: {count} {'key' if count == 1 else 'keys'}")
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
