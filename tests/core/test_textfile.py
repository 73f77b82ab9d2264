import pytest

from trailbridge import InputError
from trailbridge.core.textfile import decoded, read_bytes


def read_text(path, what, limit_mb):
    return decoded(read_bytes(path, what, limit_mb), path, what)


def read(tmp_path, data):
    (tmp_path / "file.txt").write_bytes(data)
    return read_text(tmp_path / "file.txt", "survey", 1)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_text_reads_the_same_however_it_was_saved(tmp_path, encoding, end):
    assert read(tmp_path, f"Río Blanco{end}खोला{end}".encode(encoding)) == ("Río Blanco\nखोला\n", "")


@pytest.mark.parametrize(
    ("codec", "name"), [("cp1252", "Windows-1252"), ("cp850", "DOS 850"), ("mac_roman", "Mac Roman")]
)
def test_a_code_page_is_read_as_a_guess(tmp_path, codec, name):
    assert read(tmp_path, "Río, elevación".encode(codec)) == ("Río, elevación", name)


def test_damaged_unicode_is_refused_with_its_line(tmp_path):
    with pytest.raises(InputError, match="line 2: the text is damaged"):
        read(tmp_path, "first\nRío".encode("utf-16")[:-1])


def test_a_binary_file_is_refused(tmp_path):
    with pytest.raises(InputError, match="not a text file"):
        read(tmp_path, b"PK\x03\x04\x00\x00")


def test_a_folder_is_refused(tmp_path):
    with pytest.raises(InputError, match="survey cannot be read"):
        read_text(tmp_path, "survey", 1)


def test_the_size_limit_is_exact(tmp_path):
    assert len(read(tmp_path, b"x" * 2**20).text) == 2**20
    with pytest.raises(InputError, match="1 MB at most"):
        read(tmp_path, b"x" * (2**20 + 1))


def test_one_stray_byte_does_not_spoil_the_rest(tmp_path):
    assert read(tmp_path, "खोला".encode() + b"\xff").text == "खोला\ufffd"
