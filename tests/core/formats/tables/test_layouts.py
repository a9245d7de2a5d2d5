"""One row an operation, orders with routings, and plain matrices."""

from datetime import date, datetime

import pytest

from core.formats.tables.naming import table_keys
from tests.core.formats.tables.planned import LONG, MATRIX, ORDER_ROWS, ROUTING_ROWS, START, order_book
from tests.core.formats.tables.saved import opened, refusal


@pytest.mark.parametrize(
    "header",
    [
        LONG.split("\n")[0],
        "Artikel,Teil,Vorgang,Arbeitsplatz,Rüstzeit,Bearbeitungszeit,Werke",
        "产品名称,零件名称,工序号,工序名称,准备时间,加工时间,工厂数",
        "Produit,Pièce,Phase,Poste de charge,Temps de réglage,Durée,Usines",
        "Producto,Pieza,Operación,Centro de trabajo,Tiempo de preparación,Minutos,Fábricas",
        "product_id,PartNumber,OperationSeq,Workstation group,SetupTime_Min,CycleTime_Min,Factories",
    ],
)
def test_one_row_an_operation(tmp_path, header):
    instance, _ = opened(tmp_path, header + LONG[LONG.index("\n") :])
    assert instance.machine_names == ("Saw", "Weld", "Mill")
    assert (instance.ticks.tolist(), instance.assembly_times.tolist()) == ([[12, 0, 30], [6, 3, 14]], [20])
    assert instance.skips[0].tolist() == [False, True, False]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            LONG.replace("Frame,20", "Frame,5"),
            '"Frame" of "Cart" (row 2) goes to Mill before Saw; '
            '"Axle" of "Cart" (row 4) goes to Saw before Mill',
        ),
        ("Job,Machine,Time\nA,X,1\nA,Y,1\nB,Y,1\nB,Z,1\nC,Z,1\nC,X,1\n", '"C" (row 6) goes to Z before X'),
        (
            LONG.replace("30,Mill", "30,Saw"),
            'row 6, column D (Work centre): the job "Axle" comes back to "Saw"',
        ),
        (LONG.replace("30,Mill", "20,Mill"), "has this step in row 5 already"),
        (LONG.replace("Weld,,3", "Weld,,"), "row 5, column F (Run (min)): the time is empty"),
        (LONG.replace("Setup (min)", "Machine time"), '--column "Machine time=time"'),
        ("Machine,J1,J2\nM1,1,5\nM2,3,4\n", "each row seems to be a machine"),
    ],
)
def test_what_fits_no_flow_shop_is_refused(tmp_path, text, message):
    assert message in refusal(tmp_path, text)


def test_a_step_after_the_assembly_is_added_to_it(tmp_path):
    instance, notes = opened(tmp_path, LONG + "Cart,,95,Pack,,4,\n")
    assert instance.assembly_times.tolist() == [24]
    assert "Added to the product's assembly time: row 8" in notes


def test_an_assembly_step_under_a_part(tmp_path):
    assert opened(tmp_path, LONG.replace("Cart,,90", "Cart,Final assembly,90"))[0].assembly_times[0] == 20
    instance, notes = opened(tmp_path, LONG.replace("Cart,,90", "Cart,Axle,90"))
    assert instance.machine_names[-1] == "Assembly"
    assert "a row with no part: row 7" in notes


def test_a_routing_may_have_more_rows_than_there_can_be_jobs(tmp_path):
    rows = "".join(f"J{job},M{machine},1\n" for job in range(1_100) for machine in range(20))
    assert opened(tmp_path, "Job,Machine,Time\n" + rows)[0].times.shape == (1_100, 20)


@pytest.mark.parametrize(
    "text", [MATRIX, MATRIX[3:], "12,7\n5,20\n", "A,12,7\nB,5,20\n", ",0,1\n0,12,7\n1,5,20\n"]
)
def test_a_plain_matrix_is_a_flow_shop(tmp_path, text):
    instance, notes = opened(tmp_path, text)
    assert (instance.times.tolist(), instance.product_of.tolist()) == ([[12, 7], [5, 20]], [0, 1])
    assert (instance.factories, instance.assembly_times.tolist()) == (1, [0, 0])
    assert "flow shop" in notes


@pytest.mark.parametrize(
    "headers",
    [
        None,
        (
            ("Auftrag", "Kunde", "Artikel", "Menge", "Liefertermin"),
            ("Artikel", "Teil", "Anzahl", "AVO", "Arbeitsplatz", "Rüstzeit", "Stückzeit"),
        ),
        (
            ("订单号", "客户", "产品", "数量", "交货期"),
            ("产品", "零件", "用量", "工序", "设备", "准备时间", "单件工时"),
        ),
    ],
)
def test_orders_get_their_products_routings(tmp_path, headers):
    book = order_book(headers=headers) if headers else order_book()
    instance, notes = opened(tmp_path, book, factories=2, start=START)
    assert instance.product_names == ("Table (1)", "Chair", "Table (3)")
    assert instance.machine_names == ("Cut", "Turn")
    assert instance.ticks.tolist() == [[34, 0], [28, 37], [0, 17], [14, 0], [12, 13]]
    assert instance.assembly_ticks.tolist() == [60, 25, 20]
    assert instance.due == (date(2027, 1, 5), datetime(2027, 1, 6, 9, 30), None)
    assert 'no order asks for it: "Shelf"' in notes
    label = headers[0][0] if headers else "Order"
    assert table_keys(instance, label)[1][1:3] == [(("1", "Table"), "Leg"), (("2", "Chair"), "Leg")]


def test_a_routing_may_have_a_column_for_each_machine(tmp_path):
    headers = ("Order", "Item", "Qty"), ("Item", "Saw (min/pc)", "Mill (min/pc)")
    book = order_book([(1, "Pin", 3), (2, "Pin", 1)], [("Pin", 2, 5), ("Nut", 1, 1)], headers)
    assert opened(tmp_path, book, factories=1)[0].ticks.tolist() == [[6, 15], [2, 5]]


def test_the_orders_hold_no_times(tmp_path):
    message = refusal(tmp_path, order_book(), factories=1, columns={"Qty": "time"})
    assert 'sheet "Orders", column D (Qty): jobs and their times belong' in message


def test_either_sheet_may_be_named(tmp_path):
    assert opened(tmp_path, order_book(), factories=1, sheet="Orders")[0].jobs == 5
    assert opened(tmp_path, order_book(), factories=1, sheet="Routings")[0].jobs == 4


def test_an_order_needs_a_routing_and_the_jobs_are_limited(tmp_path):
    message = refusal(tmp_path, order_book([*ORDER_ROWS, (4, "", "Sofa", 1)]), factories=1)
    assert 'sheet "Orders", row 5, column C (Product): "Sofa" has no routing' in message
    parts = [("Table", f"Slat {k}", 1, 10, "Cut", 1, 1) for k in range(200)]
    book = order_book([(k, "", "Table", 1) for k in range(100)], parts + ROUTING_ROWS)
    assert "100 orders with their routings make 20,200 jobs" in refusal(tmp_path, book, factories=1)
