"""YAML and JSON to text with places, and the limits on a file."""

import json

import pytest

from coldcalc.errors import InputError, Place
from coldcalc.files.tree import from_python, plain
from coldcalc.files.yaml_reader import parse_yaml, read_yaml


def parsed(text):
    return parse_yaml(text, Place("f.yaml"))


def test_scalars_stay_as_typed():
    typed = ["11.10", "0001", "no", "1e3", "1:30", "2024-01-02", "0o7"]
    assert plain(parsed(f"[{', '.join(typed)}, null, ~, 'null']")) == [*typed, "", "", "null"]


@pytest.mark.parametrize("options", [{}, {"indent": "\t"}, {"separators": (",", ":")}, {"ensure_ascii": False}])
def test_json_however_it_is_laid_out(options):
    document = {"title": 'a "b" / 樓 𠮷 \\ud842', "block": {"list": ["1", "2"], "empty": {}}}
    assert plain(parsed(json.dumps(document, **options))) == document


def test_no_break_spaces_are_spaces():
    assert plain(parsed("a:\n\xa0\xa0b:\xa01\n")) == {"a": {"b": "1"}}


def test_every_value_knows_its_line_and_key():
    place = parsed("# note\na:\n  b: 1\n\n  c: {d: 2}\n")["a"]["c"]["d"].place
    assert str(place) == "f.yaml:5: a.c.d"


def test_an_alias_is_reported_where_it_is_used():
    document = parsed("a: &one 1\nb: &block\n  c: 2\nd: *one\ne: *block\n")
    assert str(document["d"].place) == "f.yaml:4: d"
    assert str(document["e"]["c"].place) == "f.yaml:3: e.c"
    assert str(document["b"]["c"].place) == "f.yaml:3: b.c"


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ("a: 1\nb: 2\na: 3\n", 3, "given twice; the first is on line 1"),
        ('{"a": 1,\n "a": 1}', 2, "given twice"),
        ("a:\n\tb: 1\n", 2, "spaces, not tabs"),
        ("a: 1\nb: [1, 2\nc: 3\n", 2, "brackets and quotes are closed"),
        ("a: 1\nb: 'open\n", 2, "brackets and quotes are closed"),
        ("a: 1\nb:2\nc: 3\n", 2, "a colon and a space"),
        ("a: 1\nb: Grid: C\n", 2, "put quotes round a value"),
        ("a: 1\nb：2\nc: 3\n", 2, "not a full-width colon"),
        ("```yaml\na: 1\n```\n", 1, "Remove this line"),
        ('{\n// note\n"a": 1\n}', 2, "A comment starts with #"),
        ("a: 1\n---\nb: 2\n", 3, "second document"),
        ("a: !!python/name:os.getcwd x\n", 1, "tags"),
        ("a: *missing\n", 1, "no complete &missing"),
        ("a: &self [*self]\n", 1, "no complete &self"),
        ("a: &b {c: 1}\nd:\n  <<: *b\n", 3, "merge key"),
        ("a: {{ 7*7 }}\n", 1, "Put quotes round text"),
        ("a: 1\nb: \x1b[2J\n", 2, "control character"),
        ('a: 1\nb: "\\e[2J"\n', 2, "control character"),
        ('a: 1\n"\\e[2J": 2\n', 2, "control character"),
        ("# nothing\n", None, "empty"),
    ],
)
def test_a_fault_has_its_line(text, line, said):
    with pytest.raises(InputError) as raised:
        parsed(text)
    assert (raised.value.file, raised.value.line) == ("f.yaml", line)
    assert said in raised.value.cause
    assert "\x1b" not in str(raised.value)


def aliases(first, levels, width):
    rows = [f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * width)}]" for n in range(levels)]
    return "\n".join([f"a0: &a0 {first}", *rows])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("[" * 100_000, "more than 40 levels"),
        (aliases("x", levels=60, width=1), "more than 40 levels"),
        (aliases("x" * 900, levels=9, width=9), "more than 200,000 values"),
        (aliases("x" * 500_000, levels=2, width=9), "more than 200,000 values"),
        ("#" * 2_000_001, "larger than the limit of 2 MB"),
    ],
    ids=["nesting", "nesting by aliases", "many aliases", "long aliases", "size"],
)
def test_limits(tmp_path, text, said):
    (tmp_path / "f.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=said):
        read_yaml(tmp_path / "f.yaml")


def test_python_values_become_text():
    assert plain(from_python({"a": (1, 2.5, True, None), 3: "x"}, Place())) == {"a": ["1", "2.5", "true", ""], "3": "x"}


@pytest.mark.parametrize("value", [float("inf"), 10**5000, "\x1b[2J", "\ud800", {"\x00": 1}], ids=range(5))
def test_python_values_that_no_file_could_hold(value):
    with pytest.raises(InputError) as raised:
        from_python({"a": value}, Place())
    assert raised.value.key == "a"


def test_a_mapping_that_holds_itself():
    endless = {}
    endless["a"] = endless
    with pytest.raises(InputError, match="nested more than 40"):
        from_python(endless, Place())
