"""Text in however it was saved, and files out whole or not at all."""

import codecs
import os
import stat

import pytest

from coldcalc.errors import InputError
from coldcalc.files.disk import read_text, write_whole

TEXT = "title: 屋頂\nstrength: 280 N/mm²\n"
posix = pytest.mark.skipif(os.name != "posix", reason="needs links, pipes and modes")


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_encodings_and_line_ends(tmp_path, encoding, ending):
    (tmp_path / "f").write_bytes(TEXT.replace("\n", ending).encode(encoding))
    assert read_text(tmp_path / "f") == TEXT


def test_windows_text_with_only_the_signs_of_units(tmp_path):
    (tmp_path / "f").write_bytes("280 N/mm², 4 kN·m".encode("cp1252"))
    assert read_text(tmp_path / "f") == "280 N/mm², 4 kN·m"


@pytest.mark.parametrize("content", ["a: 1\nb: 屋頂".encode("big5"), codecs.BOM_UTF16_LE + b"a\x00\n\x00b"])
def test_an_encoding_is_never_guessed(tmp_path, content):
    (tmp_path / "f").write_bytes(content)
    with pytest.raises(InputError, match="Save the file as UTF-8") as raised:
        read_text(tmp_path / "f")
    assert raised.value.line == 2


@pytest.mark.parametrize(("name", "said"), [("absent", "no such file"), ("", "a folder"), ("a\0b", "cannot be read")])
def test_what_cannot_be_read(tmp_path, name, said):
    with pytest.raises(InputError, match=said):
        read_text(tmp_path / name)


@pytest.mark.parametrize(
    ("name", "said"), [("absent/f", "folder does not exist"), ("", "a folder"), ("a\0b", "written")]
)
def test_what_cannot_be_written(tmp_path, name, said):
    with pytest.raises(InputError, match=said):
        write_whole(tmp_path / name, b"new")
    assert not list(tmp_path.iterdir())


def test_a_full_disk_leaves_the_old_file_and_no_other(tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    write_whole(tmp_path / "f", b"old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="No space left"):
        write_whole(tmp_path / "f", b"new")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]


def test_a_read_only_file_is_kept(tmp_path):
    write_whole(tmp_path / "f", b"signed")
    (tmp_path / "f").chmod(0o444)
    with pytest.raises(InputError, match="read-only"):
        write_whole(tmp_path / "f", b"new")
    assert (tmp_path / "f").read_bytes() == b"signed"


@posix
def test_a_link_and_a_mode_survive(tmp_path):
    write_whole(tmp_path / "f", b"old")
    (tmp_path / "f").chmod(0o600)
    (tmp_path / "link").symlink_to("f")
    write_whole(tmp_path / "link", b"new")
    assert (tmp_path / "f").read_bytes() == b"new"
    assert stat.S_IMODE((tmp_path / "f").stat().st_mode) == 0o600


@posix
def test_a_pipe_is_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(InputError, match="not a file"):
        write_whole(tmp_path / "pipe", b"new")
    assert (tmp_path / "pipe").is_fifo()
