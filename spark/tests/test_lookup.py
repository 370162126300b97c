"""`lookup` must give what `recsplit query` gives on one machine."""

import re
import subprocess
from decimal import Decimal

import pytest
from pyspark.errors import PythonException

from recsplit_spark import BuildError, Keys, build, lookup

STRINGS = ["", " a", "a", "a\nb", "\r\n", "é\0", "\x1a\n", "\ufeff", "3:ohm", "007", "NaN"]
BYTES = [b"\x1f\x8b", b"", b"\xff\xfe", b"\0", b"\0\0", b"\n"]


def spelled(keys):
    if isinstance(keys[0], int | Decimal):
        return "\n".join(map(str, keys)).encode(), "--integers"
    encoded = [key.encode() if isinstance(key, str) else key for key in keys]
    return b"".join(b"%d:%s" % (len(key), key) for key in encoded), "--sized"


def queried(recsplit, function, keys):
    data, flag = spelled(keys)
    printed = subprocess.run([recsplit, "query", function, flag], input=data, capture_output=True, check=True).stdout
    return list(map(int, printed.split()))


@pytest.mark.parametrize(
    "kind, keys",
    [
        ("string", STRINGS),
        ("binary", BYTES),
        ("long", [0, -1, 2**63 - 1, 2**63 - 2, -(2**63)]),
        ("decimal(38,0)", [Decimal(2**64 - 1), Decimal(1 - 10**38), Decimal(10**30)]),
    ],
    ids=["strings", "bytes", "integers", "decimals"],
)
def test_each_key_gets_its_index_and_a_null_none(spark, recsplit, alone, output, kind, keys):
    output.write_bytes(alone(*spelled(keys)))
    index = dict(zip(keys, queried(recsplit, output, keys), strict=True))
    # Partitions with no rows, with only nulls, and with both keys and nulls.
    parts = [[], [None], [None, *keys[:2], None, *keys[2:], keys[0]]]
    rows = spark.sparkContext.parallelize(parts, 3).flatMap(lambda part: [(key,) for key in part])
    with_index = lookup(spark.createDataFrame(rows, f"`a.b` {kind}"), "a.b", str(recsplit), str(output))
    assert list(map(tuple, with_index.collect())) == [(key, index.get(key)) for part in parts for key in part]


def test_a_built_function_numbers_the_rows_and_keeps_their_columns(spark, recsplit, output):
    frame = spark.range(50_000).selectExpr("id", "map(id, array(null)) as other", "1 as same", "2 as same")
    build(Keys.from_column(frame, "id"), recsplit, output)
    with_index = lookup(frame, "id", recsplit, output)
    assert with_index.dtypes == [*frame.dtypes, ("index", "bigint")]
    index = queried(recsplit, output, range(50_000))
    assert sorted(index) == list(range(50_000))
    assert list(map(tuple, with_index.collect())) == [(id, {id: [None]}, 1, 2, index[id]) for id in range(50_000)]


def test_each_lookup_keeps_the_function_that_it_was_given(spark, recsplit, alone, tmp_path, output):
    frame, expected = spark.range(20), []
    # The same path twice, and then the same name in another folder.
    for count, function in [(20, output), (300, output), (4000, tmp_path / output.name)]:
        function.write_bytes(alone(*spelled(range(count))))
        expected.append(queried(recsplit, function, range(20)))
        frame = lookup(frame, "id", recsplit, function).withColumnRenamed("index", f"of {count}")
    output.unlink()
    assert expected[0] != expected[1] != expected[2]
    assert list(map(tuple, frame.collect())) == list(zip(range(20), *expected, strict=True))


def test_a_function_of_no_keys_serves_only_a_frame_of_none(spark, recsplit, alone, output):
    output.write_bytes(alone(b""))
    assert lookup(spark.range(0), "id", recsplit, output).collect() == []
    with pytest.raises(PythonException, match="the function has no keys"):
        lookup(spark.range(1), "id", recsplit, output).collect()


def test_mistakes_are_refused_on_the_driver(spark, recsplit, alone, tmp_path):
    strings, integers, damaged, gone = (tmp_path / it for it in ["strings", "integers", "damaged", "gone"])
    strings.write_bytes(alone(b"1\n2"))
    integers.write_bytes(alone(b"1\n2", "--integers"))
    damaged.write_bytes(strings.read_bytes()[:-1] + bytes([strings.read_bytes()[-1] ^ 1]))
    frame = spark.range(3).selectExpr("id", "string(id) as text")
    for table, column, function, message in [
        (frame, "id", strings, f"the keys of {strings} are strings, but the column 'id' holds integers"),
        (frame, "text", integers, f"the keys of {integers} are integers, but the column 'text' holds strings"),
        (frame, "text", damaged, f"{damaged}: "),
        (frame, "text", gone, f"cannot read {gone}: No such file"),
        (frame, "name", strings, "there is no column 'name'"),
        (frame.toDF("index", "text"), "text", strings, "the frame already has a column 'index'"),
        (frame.toDF("Index", "text"), "text", strings, "the frame already has a column 'Index'"),
    ]:
        with pytest.raises(BuildError, match="^" + re.escape(message)):
            lookup(table, column, recsplit, function)
