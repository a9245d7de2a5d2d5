import re

import pytest

from core import load_instance
from tests.core.formats.tables.saved import CLEAN, GEARS, opened, refusal

SEMICOLONS = CLEAN.replace(",", ";")
HEADER, BODY = CLEAN.split("\n", 1)


def with_column(*cells):
    return "".join(f"{line},{cell}\n" for line, cell in zip(CLEAN.splitlines(), cells, strict=True))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_delimiters_and_line_ends(tmp_path, encoding, delimiter, ending):
    instance, notes = opened(tmp_path, CLEAN.replace(",", delimiter).replace("\n", ending).encode(encoding))
    assert instance == GEARS
    assert ("Windows-1252" in notes) if encoding == "cp1252" else not notes


@pytest.mark.parametrize(
    "text",
    [
        "sep=|\n" + CLEAN.replace(",", "|"),
        SEMICOLONS.replace(".", ",").replace("1200", "1.200"),
        SEMICOLONS.replace(".", ",").replace("1200", "1\u202f200,00"),
        CLEAN.replace("1200", '"1,200"'),
        CLEAN.replace("1200", "1'200"),
        CLEAN.replace("1200", "1.2E+03").replace(",9,", ",９,"),
        re.sub(r"(\d+)\.(\d)", r'"\1,\2"', CLEAN),
        CLEAN.replace("0.3", "0.30000000000000004"),
        CLEAN.replace("\n", "\r", 2),
        "\n,,\n" + "".join(f",{line.replace(',', ',,', 1)},\n  \n" for line in CLEAN.splitlines()),
        CLEAN.replace(",", " , ").replace("ä", "a\u0308"),
        CLEAN.replace("Job,Product", "JOB,product").replace("Assembly", "assembly_TIME (min)"),
        CLEAN.replace("Job,Product", "Part No.,Product name").replace("Factories", "Number of factories"),
        CLEAN.replace("0.3,25", "0.3,").replace("17,7.5", "17,"),
        re.sub("(?m)^([^,]+),([^,]+)", r"\2,\1", CLEAN),
        "Job,Product,Times,,Assembly,Factories\n,,Saw,Mill,,\n" + BODY,
    ],
)
def test_the_same_instance_with_nothing_to_say(tmp_path, text):
    assert opened(tmp_path, text) == (GEARS, "")


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("2024 plan; week 3\n\n" + CLEAN, 'above the header: row 1, "2024 plan; week 3"'),
        ("[Draft]\nProduct,all\n" + CLEAN, 'row 2, "Product"'),
        (CLEAN + "Total,,1221,56.8,65,2\n", 'Skipped as totals: row 6, "Total"'),
        (CLEAN + ",,1221,56.8\n", "Skipped as totals: row 6"),
        (CLEAN.replace("NA,", ",Gearbox Total,1212,35.8\nNA,") + "Sum,Winch,9,21\n", "row 4, .*; row 7"),
        (CLEAN + "Checked on Monday\n", "Skipped as remarks: row 6"),
        (CLEAN.replace("NA,", f"{HEADER}\nNA,"), "repeated header: row 4"),
        (f"{HEADER}\n,,min,min,min,\n{BODY}", "Skipped as units: row 2"),
        (f"{HEADER}\n,,-,-,-,-\n{BODY}", "Skipped as units: row 2"),
        (with_column("", 0, 1, 2, 3), "counts the rows: column G"),
        (CLEAN.replace("007,Gearbox", "007,").replace("1E5,Winch", "1E5,"), "above it: row 3; row 5"),
        (CLEAN.replace("007,Gearbox", "007,GEARBOX"), 'one product: "Gearbox" and "GEARBOX"'),
        (CLEAN.replace("35.5", "35.50004"), r"row 2, column D \(Mill\), 35.50004 to 35.5"),
        (CLEAN.replace("35.5", "0:35:30").replace("Assembly", "Assembly [min]"), "0:35:30 is 35.5"),
    ],
)
def test_the_same_instance_with_a_note(tmp_path, text, note):
    instance, notes = opened(tmp_path, text)
    assert instance == GEARS
    assert re.search(note, notes)


@pytest.mark.parametrize(
    ("cells", "labels"),
    [
        (("Notes", "5", '"rush,\nplease"', "", ""), ["5", "rush, please", None, None]),
        (("Material", "steel", "brass", "316", "steel"), ["steel", "brass", "316", "steel"]),
        (("Qty", 1, 2, 1, 1), ["1", "2", "1", "1"]),
    ],
)
def test_other_columns_become_labels(tmp_path, cells, labels):
    instance, _ = opened(tmp_path, with_column(*cells))
    assert instance == GEARS.replace(job_labels=[text and {cells[0]: text} for text in labels])


def test_chinese_headers_in_gbk(tmp_path):
    text = "工件,产品,车,铣,装配时间（分钟）,工厂数\n壳体,泵,1,2,3,4\n合计,,1,2,3,\n"
    instance, notes = opened(tmp_path, text.encode("gbk"))
    assert (instance.job_names, instance.machine_names, instance.factories) == (("壳体",), ("车", "铣"), 4)
    assert "GBK" in notes


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN.replace("35.5", "35,5"), 'row 2, column G: "2" is in a column with no header'),
        (CLEAN.replace("35.5", "1e999"), "is above the limit"),
        (CLEAN.replace("35.5", "nan"), '"nan" is not a number'),
        (CLEAN.replace("35.5", "0:35:30"), '"0:35:30" is a duration, but row 2, column C'),
        (re.sub(r",(35.5|0.3|17),", ",tbd,", CLEAN), r'row 4, column D \(Mill\): "tbd" is not a number'),
        ("Job;Product;Saw;Assembly;Factories\na;b;1.200;4;2", "write 1200 or 1.2000"),
        ('Job,Product,Saw,Assembly,Factories\na,b,"1,200",4,2', "could have thousands or decimals"),
        (SEMICOLONS.replace("35.5", "35,5").replace("1200", "1,200"), "could have thousands or decimals"),
        (CLEAN.replace("Mill", "Saw"), r"column C \(Saw\) has the same name"),
        (CLEAN.replace("Mill", "Assembly"), "already holds the assembly times"),
        (CLEAN.replace("Assembly", "Build"), '--column "Build=assembly"'),
        (CLEAN.replace("Product", "Kit"), '--column "Kit=product"'),
        (CLEAN.replace("007,Gearbox", "007,"), r"row 3, column B \(Product\): the product is empty"),
        (CLEAN.replace("007", "\x1b[1m007"), "control character"),
        (CLEAN.replace("007", ""), "the job's name is empty"),
        (CLEAN.replace("7.5", ""), 'the assembly time of "Winch" is empty'),
        (CLEAN.replace("17,7.5,", "17,7.5,3"), '"3" differs from the 2 factories of row 2'),
        (CLEAN.replace("25,2", "25,2.5"), "not a whole number from 1 to 100"),
        (CLEAN.replace("25,2", "25,"), "--factories"),
        (with_column("Notes", '"3 inch', "", "", ""), "row 2: a quotation mark is not closed"),
        (HEADER, "the table has no jobs"),
        pytest.param(HEADER + "\na,b,1,1,1" * 30_000, "the limit is 20,000 jobs", id="long"),
        pytest.param(HEADER + ",x" * 300, "the limit is 100 machines", id="wide"),
    ],
)
def test_what_is_wrong_or_ambiguous_is_refused(tmp_path, text, message):
    assert re.search(message, refusal(tmp_path, text))


def test_all_problems_come_at_once_in_order(tmp_path):
    text = f"{HEADER}\nA,Pump,,-1,5,2\nA,Pump,x,1,6\n,Valve,,,3\nB,Pump,1,1\n"
    assert refusal(tmp_path, text).splitlines()[1:] == [
        '  row 2, column D (Mill): "-1" is negative',
        '  row 3, column A (Job): the job "A" is already in row 2',
        '  row 3, column C (Saw): "x" is not a number',
        '  row 3, column E (Assembly): "6" is a second assembly time for "Pump", which has 5 in row 2',
        '  row 4, column B (Product): the product "Valve" has no jobs',
    ]


def test_a_job_may_be_called_total(tmp_path):
    instance, notes = opened(tmp_path, CLEAN.replace("1E5", "Total"))
    assert instance.job_names[-1] == "Total"
    assert "Read as a job" in notes


def test_a_given_factory_count_replaces_the_tables(tmp_path):
    for cell in ("", "many", "2"):
        assert opened(tmp_path, CLEAN.replace("25,2", f"25,{cell}"), factories=5)[0].factories == 5


def test_the_sample(shared):
    pumps = load_instance(shared / "samples" / "pumps.csv")
    assert (pumps.jobs, pumps.factories, pumps.machine_names) == (7, 2, ("Saw", "Mill", "Drill"))
    assert pumps.assembly_times.tolist() == [25, 32.5, 10]
