"""Model-written headers in five languages, with plausible values for eight jobs in three products."""

import random

PRODUCTS = [0, 0, 0, 1, 1, 2, 2, 2]
VALUES = {
    "time": lambda draw: [draw.randint(3, 45) for _ in PRODUCTS],
    "code": lambda draw: [draw.randint(10_000, 99_999) for _ in PRODUCTS],
    "product code": lambda draw: _by_product(draw, 1_000, 60_000),
    "product's small": lambda draw: _by_product(draw, 1, 40),
    "small": lambda draw: [draw.randint(1, 6) for _ in PRODUCTS],
    "like a time": lambda draw: [draw.randint(2, 90) for _ in PRODUCTS],
    "hundreds": lambda draw: [draw.randint(150, 2_400) for _ in PRODUCTS],
    "counter": lambda draw: list(range(1, len(PRODUCTS) + 1)),
    "date": lambda draw: [f"2027-01-{day}" for day in _by_product(draw, 10, 28)],
    "serial date": lambda draw: _by_product(draw, 46_390, 46_420),
}
_MACHINES = (
    "Weight check|Number punch|Date stamp|Batch oven|Price tagging|Order picking|Size sorter|Code reader|"
    "Length cutter|ID grinding|OD turning|Serial marking|Count and pack|Colour mixer|Part washer|"
    "Final test|Leak test|Shot peen|Wire EDM|Press no. 2|Line 1|Station 3|M7|Op 10|CNC-04|Haas VF2|"
    "Trumpf 3030|Deburr|Setup|Transport|Release|Powder coat|Zinc plate|Balancing|Kitting|Autoclave|"
    "Reflow|Pick and place|Burn-in|Calibration|Upholstery|Edge banding|Varnish|Crimp|Spot weld|Tumbler|"
    "Sub-assembly|Saw time|Total immersion wash|Pressure test|Thickness planer|Surface grinder|"
    "Index table|Label printer|Gewichtskontrolle|Nummernprägung|Sägen|Fräsen 5-Achs|Drehmaschine|"
    "Härterei|Lackierung|Entfetten|Wuchten|Strahlen|Endprüfung|Kommissionierung|Galvanik|Zuschnitt|"
    "Prüfstand|Stanze|Bohrzeit|Vormontage|Contrôle poids|Marquage numéro|Tronçonnage|Ébavurage|"
    "Grenaillage|Cintrage|Anodisation|Pesée|Taraudage|Traitement de surface|Mise à longueur|"
    "Conditionnement|Poinçonnage|Étuve|Temps de sciage|Lavage pièces|Control de peso|Marcado de número|"
    "Troquelado|Desbarbado|Granallado|Zincado|Pesaje|Roscado|Corte a medida|Tratamiento de superficie|"
    "Envasado|Punzonado|Temple|Tiempo de corte|Lijado|Plegadora 2|称重|打号机|重量检测|编号打印|数控车|"
    "加工中心|线切割|电镀|去毛刺|退火|攻丝|激光切割|贴片|老化|动平衡|1号机|长度测量|日期喷码|铣削时间|"
    "注塑|烘干|工序1"
)
MACHINES = _MACHINES.split("|")
OTHERS = {
    "code": (
        "Order ID|Material number|Drawing|Part code|SAP no|Barcode|Ticket|Routing ID|BOM|Traveller|"
        "Heat no|Sachnummer|Zeichnungsnr.|Rückmeldenummer|Ident|Référence|N° plan|Code article|Matricule|"
        "Código|Nº plano|Expediente|Folio|图号|物料编码|条码|流水号|料号"
    ),
    "product code": (
        "Order no.|Sales order|PO|Customer ID|Project|Contract no|Cost centre|Account|Quote|Shipment|"
        "Auftragsnummer|Kundennr|Kostenstelle|Projekt|Beleg|N° commande|Client|Affaire|Devis|Pedido|"
        "Nº cliente|Albarán|Obra|订单号|客户编号|合同号|项目号|计划单号"
    ),
    "product's small": (
        "Priority|Week|Customer group|Route no|Dock|Wave|Truck|Sales rep|Urgency|KW|Priorität|Tour Nr|"
        "Disponent|Semaine|Priorité|Tournée|Semana|Prioridad|Ruta|优先级|周次|紧急程度|客户等级"
    ),
    "small": (
        "Rev|Shift|Operators|Level|Grade|Status|Cavities|Crew size|Risk|Complexity|ABC class|Issue|"
        "Schicht|Änderungsstand|Personen|Stufe|Indice|Équipe|Niveau|Opérateurs|Turno|Nivel|Revisión|"
        "Operarios|版本|班次|人数|等级|难度|模穴数"
    ),
    "like a time": (
        "Qty|Order Qty|Quantity ordered|Lot size|Batch|Pieces|Units|Weight (kg)|Mass|Unit cost|Price|"
        "Thickness|Diameter|Scrap %|Stock|On hand|Lead time (days)|Days late|Margin|Qty done|Open qty|"
        "No. of holes|Safety stock|Reorder point|Demand|Pack size|Yield|Shelf life|Sheets|"
        "Output per hour|Menge|Stückzahl|Losgröße|Gewicht|Blechdicke|Stückpreis|Restmenge|Lagerbestand|"
        "Ausschuss|Bedarf|Quantité|Qté commandée|Poids net|Prix unitaire|Épaisseur|Nombre de pièces|"
        "Taille de lot|Reste à faire|Coût matière|Cantidad|Peso bruto|Precio unitario|Espesor|Piezas|"
        "Tamaño de lote|Existencias|Merma|数量|批量|单价|重量|厚度|库存|合格率|计划数|已完成数量|单重|"
        "直径|欠料"
    ),
    "hundreds": (
        "Length|Width mm|Value|Cost (€)|Revenue|Area|Annual volume|Budget|RPM|Oven temperature|"
        "Weld length|Saw cost|Länge|Breite|Warenwert|Drehzahl|Longueur|Montant HT|Largeur|Longitud|"
        "Importe|Ancho|长度|宽度|金额|成本|转速"
    ),
    "counter": (
        "#|No.|Row|Line|Seq|Pos|S/N|Sl. No|Item #|Entry|Lfd. Nr.|Position|N°|Ligne|Nº|Renglón|序号|行号|项次"
    ),
    "date": (
        "Due date|Created|Ship by|Order date|Liefertermin|Erfasst|Délai|Date de livraison|Entrega|交货期|"
        "下单日期"
    ),
    "serial date": ("Delivery date|Promised|Entered|Termin|Échéance|Fecha|交期|日期"),
}


def _by_product(draw, least, most):
    numbers = draw.sample(range(least, most), 3)
    return [numbers[product] for product in PRODUCTS]


def table_with(header, kind):
    """The column stands between the names and two machines."""
    draw = random.Random(header)
    columns = zip(PRODUCTS, VALUES[kind](draw), VALUES["time"](draw), VALUES["time"](draw), strict=True)
    rows = [f"J{k},P{p},{own},{saw},{mill},{10 + p},2" for k, (p, own, saw, mill) in enumerate(columns)]
    return "\n".join([f'Job,Product,"{header}",Saw,Mill,Assembly,Factories', *rows, ""])
