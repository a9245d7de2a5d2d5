"""Small tables in each of the layouts that planners bring."""

from datetime import datetime

import openpyxl

START = "2027-01-04 06:00"
ORDER_LIST = """\
Order,Customer,Product,Part,Qty,Due date,Priority,Family,Allowed plants,Saw setup,Saw,Drill,Assembly
81,Nord,Bench,Plank,3,2027-01-08,1,Oak,East,5,12,6,25
81,Nord,Bench,Foot,2,2027-01-08,1,Ash,East/West,10,4,-,25
82,Süd,Bench,Plank,6,2027-01-15 14:00,3,Oak,,5,12,6,15
"""
LONG = """Product,Part,Op,Work centre,Setup (min),Run (min),Factories
Cart,Frame,20,Mill,,30,2
Cart,Frame,10,Saw,5,7,
Cart,Axle,10,Saw,,6,
Cart,Axle,20,Weld,,3,
Cart,Axle,30,Mill,4,10,
Cart,,90,Assembly,,20,
"""
MATRIX = "Job,M1,M2\nA,12,7\nB,5,20\n"
ORDER_ROWS = [
    (1, "North", "Table", 3, datetime(2027, 1, 5)),
    (2, "South", "Chair", 2, datetime(2027, 1, 6, 9, 30)),
    (3, "South", "table", 1, None),
]
ROUTING_ROWS = [
    ("Table", "Top", 1, 10, "Cut", 4, 10),
    ("Table", "Leg", 4, 10, "Cut", 4, 2),
    ("Table", "Leg", 4, 20, "Turn", 1, 3),
    ("Table", None, None, 90, "Assembly", None, 20),
    ("Chair", "Leg", 4, 20, "Turn", 1, 2),
    ("Chair", None, None, 90, "Assembly", 5, 10),
    ("Shelf", "Board", 5, 10, "Paint", 5, 6),
]
ORDER_HEADER = ("Order", "Customer", "Product", "Qty", "Due date")
ROUTING_HEADER = ("Product", "Part", "Qty per", "Op", "Work centre", "Setup (min)", "Run (min/pc)")


def order_book(orders=ORDER_ROWS, routings=ROUTING_ROWS, headers=(ORDER_HEADER, ROUTING_HEADER)):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, header, rows in zip(("Orders", "Routings"), headers, (orders, routings), strict=True):
        sheet = book.create_sheet(title)
        for row in (header, *rows):
            sheet.append(row)
    return book
