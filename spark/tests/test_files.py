"""Which files the job reads and writes, and what it says about bad ones."""

import gzip
import os
import re

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from recsplit_spark import BuildError, Keys, build, parquet_keys, parse


def write(folder, files):
    """Bytes go in as they are, and a dictionary of columns as Parquet."""
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, bytes):
            (folder / name).write_bytes(content)
        else:
            pq.write_table(pa.table(content), folder / name)
    return str(folder)


def cells(keys):
    return sorted(bytes(row.cell).decode().strip() for row in keys.cells.collect())


def refused(message):
    return pytest.raises(BuildError, match=re.escape(message))


def test_text_in_subfolders_is_read(spark, command, alone, tmp_path, output):
    keys = {"top": b"a", "2026/01/part-0": b"b\n", "2026/é %41+[x].gz": gzip.compress(b"c"), "value=7/part-0": b"d"}
    markers = {"_SUCCESS": b"{}", "2026/.gone.crc": b"crc", "2026/_committed_12": b"{}", ".keep": b"", "_a.rsp": b"x"}
    folder = write(tmp_path / "in put", keys | markers)
    assert build(Keys.from_text(spark, folder), command, output) == 4
    assert output.read_bytes() == alone(b"a\nb\nc\nd")
    assert cells(Keys.from_text(spark, f"{folder}/*")) == ["a", "b", "c", "d"]
    assert cells(Keys.from_text(spark, f"file://{folder}/20*")) == ["b", "c"]


def test_lines_with_columns_are_warned_of(spark, command, tmp_path, output):
    folder = write(tmp_path / "in", {"pairs.tsv": b"red\t1\ngreen\t2\n"})
    with pytest.warns(UserWarning, match="^each whole line is a key"):
        assert build(Keys.from_text(spark, folder), command, output) == 2


def test_every_comment_marker_is_passed_on(command):
    parsed = parse(["--text=in", "-o=out", f"--command={command}", "--comment=#", "--comment=;", "--no-trim"])
    assert parsed.reading == ["--comment=#", "--comment=;", "--no-trim"]


def test_parquet_in_subfolders_is_read(spark, tmp_path):
    files = {"top": {"id": [1]}, "2026/01/part-0": {"id": [2]}, "day=1/part-0": {"id": [3]}, "_SUCCESS": b""}
    assert cells(parquet_keys(spark, write(tmp_path, files), "id")) == ["1", "2", "3"]


def test_the_key_may_be_a_partition_column(spark, tmp_path):
    frame = spark.range(3).selectExpr("id", "id % 2 as half", "'x' as other")
    frame.write.partitionBy("half", "id").parquet(str(tmp_path / "in"))
    assert cells(parquet_keys(spark, str(tmp_path / "in"), "id")) == ["0", "1", "2"]
    with refused(f"Spark passes over {tmp_path}/in/beside, as it is in no folder id="):
        parquet_keys(spark, write(tmp_path / "in", {"beside": {"id": [3], "other": ["x"]}}), "id")


@pytest.mark.parametrize("name", ["_more", ".more", "sub/_more", "_sub/more", "more._COPYING_", "_metadata.txt"])
def test_a_file_that_spark_passes_over_is_refused(spark, tmp_path, name):
    with refused(f"Spark passes over {tmp_path}/text/{name},"):
        Keys.from_text(spark, write(tmp_path / "text", {"keys": b"a", name: b"b"}))
    with refused(f"Spark passes over {tmp_path}/table/{name},"):
        parquet_keys(spark, write(tmp_path / "table", {"keys": {"id": [1]}, name: {"id": [2]}}), "id")


def test_a_pipe_and_a_broken_link_are_refused(spark, tmp_path):
    write(tmp_path, {"in/keys": b"a"})
    (tmp_path / "in/link").symlink_to("gone")
    os.mkfifo(tmp_path / "pipe")
    for given, named in [("in", "in/link"), ("pipe", "pipe")]:
        with refused(f"cannot read {tmp_path}/{named}: it is a pipe, a device or a broken link"):
            Keys.from_text(spark, tmp_path / given)


def test_names_and_flags_that_would_lose_keys_are_refused(spark, tmp_path):
    folder = write(tmp_path, {"_keys.txt": b"a", "keys1.txt": b"b", "keys[1].txt": b"c"})
    for pattern in ["_keys.txt", "*.txt"]:
        with refused(f"Spark passes over {folder}/_keys.txt,"):
            Keys.from_text(spark, f"{folder}/{pattern}")
    with refused("for a glob; put a backslash"):
        Keys.from_text(spark, f"{folder}/keys[1].txt")
    assert cells(Keys.from_text(spark, f"{folder}/keys\\[1].txt")) == ["c"]
    with refused("--skip-lines would drop keys"):
        Keys.from_text(spark, f"{folder}/keys1.txt", ["--skip-lines=5"])


def test_the_output_may_not_be_an_input(spark, command, ran, tmp_path):
    write(tmp_path, {"text/sub/my keys": b"a\n", "table/part-0": {"id": [1]}})
    mine, table = tmp_path / "text/sub/my keys", tmp_path / "table/part-0"
    (tmp_path / "link").symlink_to(mine)
    (tmp_path / "folder").symlink_to(tmp_path / "text")
    cached = spark.read.parquet(str(table)).cache()
    for keys, output in [
        (Keys.from_text(spark, mine), mine),
        (Keys.from_text(spark, mine), tmp_path / "link"),
        (Keys.from_text(spark, tmp_path / "link"), mine),
        (Keys.from_text(spark, tmp_path / "folder"), mine),
        (Keys.from_text(spark, f"file://{tmp_path}/te*"), tmp_path / "table/../text/sub/my keys"),
        (parquet_keys(spark, str(table.parent), "id"), table),
        (Keys.from_column(cached.where("id > 0"), "id"), table),
    ]:
        with refused(f"{output}: the output would replace the input"):
            build(keys, command, output)
    cached.unpersist()
    assert (mine.read_bytes(), pq.read_table(table).to_pydict(), ran("count")) == (b"a\n", {"id": [1]}, 0)


def test_an_unwritable_output_is_refused_before_any_work(spark, command, ran, tmp_path):
    keys = Keys.from_column(spark.range(3), "id")
    (tmp_path / "loop").symlink_to("loop")
    (tmp_path / "link").symlink_to("/proc/keys.rsp")
    for output, cause in [
        (tmp_path, "it is a folder"),
        (tmp_path / "missing/keys.rsp", "there is no such folder"),
        (tmp_path / "loop", "Too many levels of symbolic links"),
        (tmp_path / ("long" * 99), "File name too long"),
        ("/dev/stdout", "the job cannot pass on an open descriptor"),
        # Not even root can make a file there. The cause depends on the user.
        ("/proc/keys.rsp", ""),
        ("/proc/version", ""),
        (tmp_path / "link", ""),
    ]:
        with refused(f"cannot write {output}: {cause}"):
            build(keys, command, output)
    assert ran("count") == 0
    assert build(keys, command, "/dev/null") == 3


def message_of(keys, command, output):
    with pytest.raises(BuildError) as caught:
        build(keys, command, output)
    return str(caught.value)


@pytest.mark.parametrize(
    "data, flags, message",
    [
        (b"a\r\n\rb\xff\n", [], "3: the byte 0xff is not UTF-8; convert the file to UTF-8"),
        ("a\nb\n".encode("utf-16-le"), [], "1: there is a NUL character; convert the file to UTF-8"),
        (b"a\nb\x1a", [], "2: a line ends with Ctrl-Z, the end-of-file mark of DOS; remove it"),
        (b"1\nan error: a: b", ["--integers"], '2: "an error: a: b" is not a decimal integer that fits an i128'),
    ],
)
def test_a_bad_line_is_named(spark, command, tmp_path, output, data, flags, message):
    folder = write(tmp_path / "in", {"a": b"7\n8\n9\n" * 9, "bad {0}": data, "c": b"5"})
    assert message_of(Keys.from_text(spark, folder, flags), command, output) == f"{folder}/bad {{0}}:{message}"


def test_lines_are_counted_across_partitions(spark, recsplit, tmp_path, output):
    filler = b"".join(b"%030d\n" % number for number in range(80_000))
    folder = write(tmp_path / "in", {"a": b"\nerror: a: b\n", "b": filler + b" error: a: b \n"})
    keys = Keys.from_text(spark, folder)
    assert keys.cells.rdd.getNumPartitions() > 2
    expected = f'duplicate key "error: a: b", at {folder}/a:2 and at {folder}/b:80001'
    assert message_of(keys, recsplit, output) == expected


def test_a_null_in_parquet_is_named(spark, command, tmp_path, output):
    folder = write(tmp_path / "in", {"a": {"id": ["x"]}, "b": {"id": ["y\nz", "", None]}})
    assert message_of(parquet_keys(spark, folder, "id"), command, output) == f"{folder}/b, row 3: a key is null"


def test_what_spark_cannot_read_is_named_in_one_line(spark, command, tmp_path, output):
    cut = gzip.compress(b"".join(b"%d\n" % number for number in range(9999)))[:-99]
    write(tmp_path, {"cut.gz": cut, "zip/a": b"a", "zip/b c.gz": b"no gzip at all\n", "text": b"no Parquet at all"})
    write(tmp_path, {"mixed/a": {"id": [1]}, "mixed/b": {"id": ["x"]}})
    # A cluster may be set to skip them.
    spark.conf.set("spark.sql.files.ignoreCorruptFiles", "true")
    try:
        for path, column, start in [
            (f"{tmp_path}/cut.gz", None, f"{tmp_path}/cut.gz: Unexpected end of input stream"),
            (f"{tmp_path}/zip", None, f"{tmp_path}/zip/b c.gz: not a gzip file"),
            (f"{tmp_path}/gone", None, f"{tmp_path}/gone: there is no such file or folder"),
            (f"{tmp_path}/gone*", "id", f"{tmp_path}/gone*: there is no such file or folder"),
            ("unknown:///keys", None, 'unknown:///keys: No FileSystem for scheme "unknown"'),
            (f"{tmp_path}/text", "id", f"{tmp_path}/text: file:{tmp_path}/text is not a Parquet file"),
            (f"{tmp_path}/mixed", "id", f"{tmp_path}/mixed/b: column: [id]"),
        ]:
            with pytest.raises(BuildError, match=f"^cannot read {re.escape(start)}[^\n]*$"):
                build(parquet_keys(spark, path, column) if column else Keys.from_text(spark, path), command, output)
    finally:
        spark.conf.unset("spark.sql.files.ignoreCorruptFiles")
