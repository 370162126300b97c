import shutil
import subprocess
import zipfile
from decimal import Decimal
from types import SimpleNamespace

import pytest

import local_cluster
from recsplit_spark import BuildError, Keys, build, main, parse

IN_SHARDS = ["--test-shard-keys", "5000"]


def lines(count):
    return "".join(f"key {number}\n" for number in range(count)).encode()


def text(spark, tmp_path, data, *flags):
    (tmp_path / "keys.txt").write_bytes(data)
    return Keys.from_text(spark, str(tmp_path / "keys.txt"), flags)


def parquet(spark, tmp_path, kind, values):
    spark.createDataFrame([(it,) for it in values], f"`a.b` {kind}").write.parquet(str(tmp_path / "keys"))
    return Keys.from_column(spark.read.parquet(str(tmp_path / "keys")), "a.b")


def test_text_gives_the_bytes_of_one_machine(spark, command, ran, alone, tmp_path, output):
    data = b"\xef\xbb\xbf  padded\t\r\n\r\n# remark\nlone\rreturn\n" + lines(300_000) + "é".encode()
    build(text(spark, tmp_path, data, "--comment=#"), command, output)
    assert output.read_bytes() == alone(data, "--comment=#")
    assert ran("solve") == 8


def test_a_killed_executor_changes_nothing(spark, command, ran, alone, tmp_path, output):
    options = ["--algorithm", "consensus", *IN_SHARDS]
    (command.parent / "kill").mkdir()
    build(text(spark, tmp_path, lines(40_000)), command, output, options)
    assert (command.parent / "killed").exists() and ran("solve") > 8
    assert output.read_bytes() == alone(lines(40_000), *options)


def test_parquet_strings_are_taken_as_they_are(spark, command, alone, tmp_path, output):
    keys = ["", " a", "a", "a\nb", "é\0", "\x1a\n", *map(str, range(12_000))]
    options = ["--algorithm", "sweep", *IN_SHARDS]
    build(parquet(spark, tmp_path, "string", keys), command, output, options)
    sized = b"".join(b"%d:%s" % (len(key), key) for key in map(str.encode, keys))
    assert output.read_bytes() == alone(sized, "--sized", *options)


def test_integers_that_collide_get_another_attempt(spark, command, ran, alone, tmp_path, output):
    # A low half equal to the first salt zeroes the product.
    keys = [-5, 2**64 - 1, *(0x1FBF_A51B_A591_5574 | high << 64 for high in (1, 2))]
    build(parquet(spark, tmp_path, "decimal(38,0)", map(Decimal, keys)), command, output, ["--algorithm", "displace"])
    assert output.read_bytes() == alone("\n".join(map(str, keys)).encode(), "--integers", "--algorithm", "displace")
    assert ran("merge") == 2


def test_no_keys_and_a_command_that_is_a_link(spark, command, alone, tmp_path, output):
    (tmp_path / "link").symlink_to(command)
    build(text(spark, tmp_path, b""), tmp_path / "link", output)
    assert output.read_bytes() == alone(b"")


@pytest.mark.parametrize("options, shards", [([], 1), (IN_SHARDS, 3)])
def test_a_duplicate_fails_once_and_leaves_the_output_alone(spark, command, ran, tmp_path, output, options, shards):
    output.write_text("old")
    keys = parquet(spark, tmp_path, "long", [*range(-9, 12_000), -7])
    with pytest.raises(BuildError, match="^duplicate key -7$"):
        build(keys, command, output, options)
    assert (ran("solve"), ran("merge")) == (shards, 1)
    assert [it.read_text() for it in output.parent.iterdir()] == ["old"]


def test_bad_keys_and_options_fail_without_retries(spark, command, ran, tmp_path, output):
    long_key = spark.range(1, numPartitions=1).selectExpr("repeat('a', 1048577) as id")
    with pytest.raises(BuildError, match="^partition 0 of the input: the key is longer than the limit of 1 MiB$"):
        build(Keys.from_column(long_key, "id"), command, output)
    assert ran("count") == 1
    with pytest.raises(BuildError, match="a key is null"):
        build(parquet(spark, tmp_path, "string", ["a", None]), command, output)
    with pytest.raises(BuildError, match="^invalid value 'x' for '--leaf-size[^\n]*$"):
        build(text(spark, tmp_path, b"a"), command, output, ["--leaf-size=x"])
    with pytest.raises(BuildError, match="--leaf-size must be from 2 to 24"):
        build(text(spark, tmp_path, b"a"), command, output, ["--leaf-size=99"])
    with pytest.raises(BuildError, match="holds double"):
        Keys.from_column(spark.range(1).selectExpr("double(id) as id"), "id")
    assert not list(output.parent.iterdir())


def test_flags_are_passed_on(recsplit):
    parsed = parse(f"--text a -o b --command {recsplit} --leaf-size 5 --allow-slow --comment=; --no-trim".split())
    assert (parsed.options, parsed.reading) == (["--leaf-size=5", "--allow-slow"], ["--comment=;", "--no-trim"])


def submit(arguments, settings, master=local_cluster.MASTER):
    line, environment = local_cluster.submit(arguments, settings, master=master), local_cluster.environment()
    result = subprocess.run(line, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    return result.returncode, result.stdout


def test_spark_submit_with_a_function_larger_than_a_result_may_be(recsplit, alone, tmp_path, output):
    data, shape = lines(1_000_000), "--algorithm=peel"
    (tmp_path / "keys.txt").write_bytes(data)
    arguments = ["--command", str(recsplit), "--text", str(tmp_path / "keys.txt"), "-o", str(output), shape]
    code, printed = submit(arguments, {"spark.sql.shuffle.partitions": "1", "spark.driver.maxResultSize": "200k"})
    assert code == 0 and f"wrote {output}: 1000000 keys\n" in printed
    assert output.read_bytes() == alone(data, shape) and output.stat().st_size > 250 << 10


def test_spark_submit_prints_no_java_trace(recsplit, tmp_path, output):
    (tmp_path / "keys.gz").write_text("no gzip at all")
    arguments = ["--command", str(recsplit), "--text", f"{tmp_path}/*.gz", "-o", str(output)]
    # A local cluster keeps its workers in the driver's process, and one may print a trace of its own as it stops.
    code, printed = submit(arguments, {}, "local[2]")
    assert code == 1 and f"error: cannot read {tmp_path}/keys.gz: not a gzip file\n" in printed
    assert "\tat " not in printed and "Traceback" not in printed


def test_two_commands_of_one_name_and_paths_of_either_type(spark, command, recsplit, ran, alone, tmp_path, output):
    (tmp_path / "keys.txt").write_bytes(lines(9))
    keys = Keys.from_text(spark, tmp_path / "keys.txt")
    other = shutil.copy(recsplit, tmp_path / command.name)
    for path, counts_so_far in [(command, 1), (other, 1), (command, 2)]:
        output.unlink(missing_ok=True)
        build(keys, str(path), str(output))
        assert (output.read_bytes(), ran("count")) == (alone(lines(9)), counts_so_far)
    with pytest.raises(BuildError, match="keys.txt is no executable"):
        build(keys, tmp_path / "keys.txt", output)


PROGRAM = """
import sys
from pyspark.sql import SparkSession
from recsplit_spark import Keys, build

build(Keys.from_column(SparkSession.builder.getOrCreate().range(9), "id"), *sys.argv[1:])
"""


@pytest.mark.parametrize("zipped", [False, True])
def test_the_module_may_come_by_py_files(recsplit, alone, tmp_path, output, zipped):
    (tmp_path / "program.py").write_text(PROGRAM)
    with zipfile.ZipFile(tmp_path / "modules.zip", "w") as archive:
        archive.write(local_cluster.JOB, local_cluster.JOB.name)
    settings = {"spark.submit.pyFiles": str(tmp_path / "modules.zip" if zipped else local_cluster.JOB)}
    arguments = local_cluster.submit([str(recsplit), str(output)], settings, tmp_path / "program.py")
    subprocess.run(arguments, env=local_cluster.environment(), cwd=tmp_path, check=True)
    assert output.read_bytes() == alone("\n".join("012345678").encode(), "--integers")


@pytest.mark.parametrize("variable", ["SPARK_REMOTE", "PYSPARK_REMOTE_INIT_CONF_LEN"])
def test_spark_connect_is_refused(recsplit, monkeypatch, capsys, variable):
    monkeypatch.setenv(variable, "1")
    assert main(["--command", str(recsplit), "--text", "keys.txt", "-o", "keys.rsp"]) == 1
    assert "error: Spark Connect is not supported" in capsys.readouterr().err
    # The real class needs gRPC and a server.
    session = type("SparkSession", (), {"__module__": "pyspark.sql.connect.session"})()
    with pytest.raises(BuildError, match="^Spark Connect is not supported"):
        Keys.from_text(session, "keys.txt")
    with pytest.raises(BuildError, match="^Spark Connect is not supported"):
        Keys.from_column(SimpleNamespace(sparkSession=session), "id")
