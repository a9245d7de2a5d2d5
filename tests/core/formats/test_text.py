import pytest

from core.formats.filesystem.text import decode, plain_lines
from core.model.errors import InputError
from core.model.messages import quoted

TEXT = "4 2\nGehäuse 齿轮\n"


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [(mark, encoding) for mark in ("", "\ufeff") for encoding in ("utf-8", "utf-16-le", "utf-16-be")]
    + [("\ufeff", "utf-32-le"), ("\ufeff", "utf-32-be")],
)
def test_encodings_and_line_ends_give_the_same_text(mark, encoding, ending):
    assert plain_lines(decode((mark + TEXT.replace("\n", ending)).encode(encoding)).text) == TEXT


def test_a_stray_carriage_return_is_not_a_line():
    assert plain_lines(decode(b"8\r 5\r\n2\r\n\x1a").text) == "8  5\n2\n"


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("cp1252", name)
        for name in ("Gehäuse", "Größe", "GRÖßE", "Fundição", "Ø 40", "Côté à 5 €", "Öl", "40°")
    ]
    + [("gbk", name) for name in ("泵", "轴A", "A型泵", "叶轮40", "齿轮箱,壳体", "工件,产品,装配时间")]
    + [
        ("cp1251", "Корпус насоса,Вал"),
        ("cp1251", "Бова Вазагу"),
        ("cp949", "펌프 하우징,임펠러,밸브 디스크"),
        ("cp932", "ポンプのハウジング"),
    ],
)
def test_a_code_page_is_recognised_and_named(encoding, name):
    text = f"Job,Product\n{name},Pump\n"
    decoded = decode(text.encode(encoding))
    assert decoded.text == text
    assert decoded.encoding in decoded.note


def test_utf_16_without_a_mark_may_start_with_any_letter():
    assert decode("工件,产品\n1,2\n".encode("utf-16-le")).text == "工件,产品\n1,2\n"


def test_damaged_utf_8_is_named_with_its_line():
    with pytest.raises(InputError, match="line 2: the text is not UTF-8"):
        decode("Größe Öl\r\n".encode() + "Gehäuse".encode("cp1252"))


@pytest.mark.parametrize("data", [b"\x89PNG\r\n\x1a\n\0\0", b"PK\x03\x04\0\0"])
def test_binary_files_are_refused(data):
    with pytest.raises(InputError, match="not a text file"):
        decode(data)


def test_quoted_text_is_short_and_printable():
    assert quoted("\x1b[1m") == '"\\x1b[1m"'
    assert quoted("x" * 99) == f'"{"x" * 40}…"'
