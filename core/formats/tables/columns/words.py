"""The words of headers, in English, German, French, Spanish and Chinese.

They are in lower case and without accents. A phrase is written without its spaces, its filler words and its
word for "time".
"""

from core.formats.tables.vocabulary import Role


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


UNITS = {
    "seconds": "s sec secs seconds sek sekunden secondes seg segundos 秒",
    "minutes": "min mins minute minutes minuten mn minutos 分 分钟",
    "hours": "h hr hrs hour hours std stunden heures horas 小时",
    "days": "d day days tage jours dias días 天",
}
PIECES = (
    "pc pcs piece pieces part unit units item ea each st stk stück stueck pièce pce unité pieza pza ud u "
    "unidad 件 个 台"
)
OTHER_UNITS = _set(
    "kg g t lb lbs oz mm cm m km inch in ft m2 m3 mm2 cm2 cm3 l ml pcs pc ea stk stuck pieces uds eur usd "
    "gbp cny rmb chf € $ £ ¥ % °c °f kw kwh w v rpm bar psi mpa 元 件 个 台 吨 克 千克 公斤 毫米 厘米 米"
)
FILLERS = _set("of the de du des d la le l del el der fur en in a")
TIME = _set("time times duration zeit dauer temps duree tiempo duracion 时间 工时 时长 用时 耗时")
DATE = _set("date datum termin fecha 日期 日")
# After or before a name, as in "Order no.".
NUMBER = _set(
    "id no nr n num number code name ref nummer numero nom nombre codigo 号 编号 号码 编码 代码 名称 名"
)
SETUP = _set("setup changeover rust rusten ruest ruesten einricht einrichten reglage 调机 换模 换型 换线")
# As likely a station, as in "Paint preparation".
WEAK_SETUP = _set("prep preparation preparacion ajuste 准备 准结")
RUN = _set(
    "run running processing process proc cycle operation op machine machining work standard std unit piece "
    "bearbeitung bearbeitungs lauf stuck stueck vorgabe te execution operatoire traitement unitaire gamme "
    "proceso procesamiento ejecucion operacion ciclo unitario 加工 运行 单件 每件 标准 作业 处理 生产 工序"
)
PER_PIECE = _set("unit piece stuck stueck te unitaire unitario 单件 每件")

_WORK_ORDERS = (
    "workorder wo mo productionorder fertigungsauftrag fertigungsauftrags of ot 工单 生产单 生产订单"
)
WORK_ORDERS = _set(_WORK_ORDERS)
# These may have a word of NUMBER beside them.
NAMED = {
    Role.JOB: _set("job part component item piece pieza componente composant tache trabajo teile 工件 零件"),
    Role.PRODUCT: _set("product produit producto produkt artikel article articulo sku 产品 成品"),
    Role.ORDER: _set(
        "order orders salesorder customerorder purchaseorder so po auftrag auftrags kundenauftrag "
        "kundenauftrags bestellung bestell commande cde commandeclient ordre ordrefabrication pedido orden "
        f"ordentrabajo ordenfabricacion 订单 销售订单 客户订单 单 {_WORK_ORDERS}"
    ),
    Role.WORK_CENTRE: _set(
        "workcentre workcenter workstation wc machine resource station equipment arbeitsplatz maschine "
        "maschinen ressource poste postecharge postetravail centrecharge maquina centrotrabajo puesto "
        "puestotrabajo recurso estacion 设备 机器 机台 机床 工作中心 工位 资源 加工设备"
    ),
    Role.STEP: _set(
        "op oper operation opseq operationseq operationsequence seq sequence step stage process position "
        "routingstep vorgang vorgangs arbeitsgang avo ag schritt folge reihenfolge etape phase operacion "
        "paso secuencia fase 工序 工步 顺序 工序顺序 工序序"
    ),
    Role.FAMILY: _set(
        "family productfamily partfamily jobfamily setupfamily setupgroup changeovergroup familie "
        "teilefamilie produktfamilie rustgruppe rustfamilie famille familleproduit familia familiaproducto "
        "族 工件族 产品族 零件族"
    ),
}
ASSEMBLY = _set(
    "assembly assemble assy finalassembly montage endmontage zusammenbau assemblage assemblagefinal montaje "
    "montajefinal ensamblaje ensamble ensamblado 装配 组装 总装"
)
ONE_FACTORY = _set("factory plant site werk fabrik standort usine fabrica planta 工厂 厂 厂区")
FACTORIES = ONE_FACTORY | _set("factories plants sites werke fabriken usines fabricas plantas")
ALLOWED = _set(
    "allowed eligible permitted possible only erlaubte zulassige mogliche autorisees autorisee possibles "
    "permitidas permitida posibles 可用 允许 可选 指定"
)
DUE = _set(
    "due dueby deadline liefertermin endtermin fallig falligkeit frist echeance limite vencimiento 交期 "
    "交货期 截止 交付期 纳期"
)
# These mean a due date only where the column holds dates.
DUE_IF_DATED = _set(
    "delivery deliver need needed required requested promised promise ship shipping finish liefer lieferung "
    "termin wunsch fertigstellung falligkeits livraison delai besoin entrega plazo compromiso 交货 交付 "
    "需求 完工"
)
RELEASE = _set(
    "release released ready arrival available availability earliest earlieststart freigabe fruhester "
    "fruhesterstart verfugbar verfugbarab bereit ankunft ankunfts disponibilite disponible lancement arrivee "
    "liberacion lanzamiento llegada disponibilidad 投放 释放 到达 就绪 最早开始 最早开工 下达 投料 到料"
)
QUANTITY = _set(
    "qty quantity quantities pcs pieces units lotsize batchsize demand menge anzahl stuck stuckzahl stk "
    "losgrosse quantite qte taillelot cantidad cant unidades piezas tamanolote 数量 批量 件数 用量 需求量 "
    "订单量"
)
# Beside a word of QUANTITY.
OF_ORDER = _set("order ordered product auftrags bestell commande commandee pedido pedida 订单 订购 订货 产品")
OF_JOB = _set(
    "per each part job number required total planned lot batch pro je par por 单位 单台 计划 需求 生产 零件"
)
WEIGHT = _set(
    "weight weights orderweight productweight jobweight tardinessweight gewichtung ponderation ponderacion "
    "权重"
)
PRIORITY = _set(
    "priority prio urgency prioritat dringlichkeit priorite urgence prioridad urgencia 优先级 优先"
)
TOTAL = _set("total totals sum subtotal overall gesamt summe somme totale suma 合计 总计 总 小计 总和")
COUNTER = _set("unnamed index idx row sn lfd zeile ligne fila 序号 行号")

# Nouns for what is no time. They decide where they end a header.
LAST_NOUNS = _set(
    "days risk complexity issue sheets point life output rpm 速 id ids no nr num number code ref reference "
    "key sku ean upc barcode serial rev revision version count amount size cost costs price value revenue "
    "margin profit rate discount tax weight mass length width height depth thickness diameter dia radius "
    "area volume density tolerance temperature temp pressure speed hardness power year month week day "
    "quarter shift period rank level class type category group status flag score percent pct yield scrap "
    "efficiency oee utilization utilisation stock inventory hand backlog customer client supplier vendor "
    "operator operators workers people headcount crew staff employee zip postcode phone account invoice "
    "project contract drawing material model lot batch bin location warehouse department dept region zone "
    "position pos sequence seq age slack lateness tardiness penalty average avg mean max min lead takt "
    "start end completion makespan holes layers cavities boxes cartons pallets kg mm capacity budget rating "
    "factor ratio moq item items parts lines remaining throughput notes note comment comments remark "
    "remarks description 号 编号 编码 代码 码 数 量 价 单价 价格 金额 成本 费用 费 度 率 重 长 宽 高 厚 径 "
    "面积 体积 尺寸 规格 型号 预测 等级 级 级别 类型 类别 状态 版本 批次 班次 班组 年 年份 月 月份 周 周次 "
    "库存 客户 供应商 材料 材质 颜色 仓库 部门 利润 提前期 节拍 备注 开始 结束 完成 系数 项目 合同 额"
)
# These decide even after a word for work, as in "Routing ID".
SURE_NOUNS = _set("id no nr number code cost costs price 编号 编码 成本")
# German writes them as the end of a longer word.
ENDINGS = tuple(
    _set(
        "anderungsstand personen bedarf nummer nr menge anzahl zahl preis kosten wert betrag gewicht lange "
        "laenge breite hohe hoehe tiefe dicke starke durchmesser flache volumen grosse groesse temperatur "
        "woche jahr monat kw schicht charge klasse gruppe typ stufe bestand kunde lieferant quote satz "
        "kostenstelle lagerort lagerplatz werkstoff farbe mitarbeiter durchlauf umsatz rabatt ausschuss plz "
        "index schlussel faktor"
    )
)
# French and Spanish begin with them.
FIRST_NOUNS = _set(
    "operateurs reste merma n no num numero nombre nb code ref reference prix cout montant valeur poids "
    "masse longueur largeur hauteur profondeur epaisseur diametre surface volume taille semaine annee mois "
    "jour lot client fournisseur indice niveau classe categorie statut taux stock rang equipe effectif "
    "matiere couleur delai marge remise codigo referencia precio coste costo importe valor peso longitud "
    "largo ancho altura alto espesor grosor diametro superficie volumen tamano semana ano mes dia lote "
    "cliente proveedor nivel clase categoria tipo estado tasa porcentaje existencias turno operarios plazo "
    "margen descuento temperatura id"
)
# Work and its stations. With one of these, "Weight check" is a machine.
WORK = _set(
    "crimp varnish reflow autoclave peen tumble weigh calibration anodise anodize galvanise stanze "
    "zuschnitt strahlen entfetten wuchten galvanik harterei etuve pesee trempe temple pesaje 测 电镀 退火 "
    "淬火 去毛刺 攻丝 贴片 注塑 烘干 铸造 锻造 加工中心 prufstand saw mill drill lathe turn cut laser "
    "plasma punch press bend brake weld grind polish paint coat plate anneal oven furnace kiln bake cure "
    "dry dryer wash clean rinse deburr blast sand hone bore ream tap broach forge cast mold mould stamp "
    "print printer mark marker engrave etch check test tester inspect inspection qc qa pack wrap seal glue "
    "solder rivet sew trim shear roll form fold mix mixer fill filler sort sorter scan scanner coder "
    "labeler labeller heat treat treatment harden temper quench cool cnc edm smt aoi robot booth cell bench "
    "station machine stage router planer sander grinder cutter welder washer m mc op wc sage sagen frasen "
    "frase bohren drehen schleifen schweissen lackieren stanzen biegen kanten harten gluhen waschen prufen "
    "prufung kontrolle entgraten verpacken presse ofen maschine anlage scie sciage fraisage percage "
    "tournage tour soudage soudure peinture pliage decoupe controle lavage four emballage marquage "
    "rectification polissage usinage sierra corte fresado fresadora taladro taladrado torno torneado "
    "soldadura pintura plegado control lavado horno embalaje marcado prensa pulido rectificado maquina "
    "inspeccion 锯 铣 钻 车 磨 刨 镗 焊 切割 冲压 折弯 喷涂 喷漆 清洗 检验 检测 检查 测试 包装 热处理 打磨 "
    "抛光 称重 打码 喷码 打号 测量 下料 机 床 炉"
)
WORK_ENDINGS = ("ing", "prufung", "kontrolle", "maschine", "anlage", "presse", "ofen", "station")
# Alone, each may name a station or something else.
EITHER = _set(
    "finish balance grade colour color flow delivery gauge transport transit shipping line queue wait "
    "waiting move buffer storage delay hold load pallet box tool fixture transporte attente espera linea "
    "linie puffer warte lager 运输 等待 产线 转运"
)

CHINESE = sorted(
    {
        word
        for words in (
            *(TIME, DATE, NUMBER, SETUP, WEAK_SETUP, RUN, ASSEMBLY, FACTORIES, ALLOWED, DUE, DUE_IF_DATED),
            *(
                RELEASE,
                QUANTITY,
                OF_ORDER,
                OF_JOB,
                WEIGHT,
                PRIORITY,
                TOTAL,
                COUNTER,
                LAST_NOUNS,
                WORK,
                EITHER,
            ),
            *NAMED.values(),
        )
        for word in words
        if not word.isascii()
    },
    key=lambda word: (-len(word), word),
)
