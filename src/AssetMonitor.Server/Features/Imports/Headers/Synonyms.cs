namespace AssetMonitor.Server.Features.Imports;

/// <summary>The words that files use. Each line starts with our own name.</summary>
internal static class Synonyms
{
    public static readonly string[] Headings =
    [
        "site|plant|facility|site name|площадка|предприятие|завод|промплощадка",
        "structure|structure name|structure id|building|asset|object|сооружение|здание|объект|наименование сооружения",
        "element|element name|element id|member|component|элемент|конструкция|наименование элемента|марка элемента",
        "commissioned|commissioning|commissioning date|date commissioned|year commissioned|commissioning year|built|year built|in service|in service since|ввод в эксплуатацию|введён в эксплуатацию|дата ввода|год ввода|дата ввода в эксплуатацию|год ввода в эксплуатацию|год постройки",
        "external_id|element external id|внешний идентификатор|внешний идентификатор элемента",
        "structure_external_id|внешний идентификатор сооружения",
        "mix|mix name|concrete mix|состав|состав бетона|смесь",
        "date|inspection date|survey date|test date|date of inspection|measurement date|date measured|date time|date and time|timestamp|repair date|дата|дата обследования|дата измерения|дата испытания|дата замера|дата осмотра|дата ремонта|дата и время",
        "quantity|parameter|measurement type|test|test type|type|property|величина|показатель|параметр|вид измерения|измеряемая величина",
        "value|values|reading|readings|result|measurement|measured value|measured|значение|результат|показание|отсчёт|замер|измерение",
        "unit|units|uom|unit of measure|ед|ед изм|единица|единицы|единица измерения|единицы измерения",
        "depth_mm|depth|sample depth|depth from surface|глубина|глубина отбора|глубина от поверхности",
        "location|point|spot|position|area|test area|test point|zone|core|sample|crack|место|точка|участок|зона|керн|проба|место измерения|местоположение|расположение",
        "inspector|inspected by|operator|surveyor|technician|инспектор|исполнитель|обследователь|оператор",
        "instrument|device|equipment|прибор|инструмент",
        "note|notes|comment|comments|remark|remarks|примечание|примечания|комментарий",
        "repair|repair kind|repair type|kind of repair|ремонт|вид ремонта|тип ремонта",
        "service_years|service life|срок службы|срок службы покрытия",
        "removed_mm|depth removed|removal depth|глубина удаления|глубина удаления бетона",
        "cost|price|стоимость|затраты",
        "carbonation|carbonation depth|depth of carbonation|carbonation front|карбонизация|глубина карбонизации|глубина нейтрализации",
        "cover|concrete cover|cover depth|rebar cover|cover thickness|защитный слой|толщина защитного слоя|защитный слой бетона|толщина защитного слоя бетона",
        "rebound|rebound number|rebound value|rebound hardness|rebound index|schmidt|schmidt hammer|rebound hammer|r|rn|r value|blow|impact|отскок|упругий отскок|число отскока|величина отскока|значение отскока|удар",
        "strength|cube strength|core strength|compressive strength|concrete strength|прочность|прочность бетона|прочность на сжатие|кубиковая прочность|прочность керна|cylinder strength|cube compressive strength|core compressive strength|cylinder compressive strength|equivalent cube strength|strength cube|strength core|strength cylinder|цилиндрическая прочность|прочность цилиндра|прочность цилиндров|прочность кернов|прочность кубов",
        "microhardness|hardness|vickers hardness|микротвёрдость|твёрдость",
        "chloride|chlorides|chloride content|cl|хлориды|хлорид|содержание хлоридов|концентрация хлоридов",
        "attack-depth|depth of attack|corrosion depth|глубина коррозии|глубина поражения|глубина деградации|глубина разрушения",
        "crack-width|width of crack|crack opening|ширина трещины|ширина трещин|ширина раскрытия|раскрытие трещины|ширина раскрытия трещины|ширина раскрытия трещин",
        "crack-length|length of crack|длина трещины|длина трещин",
        "bar-diameter|rebar diameter|diameter|диаметр арматуры|диаметр стержня|диаметр",
        "width|section width|ширина|ширина сечения",
        "height|thickness|section height|высота|толщина|высота сечения",
        "damage|damaged area|damaged surface|spalling|повреждения|повреждение|площадь повреждений|повреждённость",
        "scaling|frost scaling|scaling depth|шелушение|глубина шелушения|морозное шелушение",
        "potential|potentials|half-cell potential|half-cell potentials|half-cell|corrosion potential|Ecorr|HCP|потенциал|потенциал арматуры|электродный потенциал|потенциал коррозии",
        "corrosion-rate|icorr|corrosion current|corrosion current density|скорость коррозии|скорость коррозии арматуры|ток коррозии|плотность тока коррозии",
        "resistivity|electrical resistivity|concrete resistivity|surface resistivity|удельное сопротивление|удельное электрическое сопротивление|электрическое сопротивление|электросопротивление",
        "pulse-velocity|ultrasonic pulse velocity|ultrasonic velocity|UPV|скорость ультразвука|скорость ультразвукового импульса",
        "stirrup-diameter|link diameter|диаметр хомута|диаметр хомутов",
        "condition|verdict|engineer's verdict|condition category|категория технического состояния|категория состояния|техническое состояние|заключение инженера",
        "deflection|deflections|deflexion|sag|midspan deflection|vertical deflection|прогиб|прогибы|величина прогиба",
        "settlement|settlements|subsidence|foundation settlement|осадка|просадка|осадка фундамента|величина осадки",
        "tilt|lean|inclination|out of plumb|крен|наклон|величина крена|отклонение от вертикали",
        "deflection_limit_mm|allowable deflection|permissible deflection|предельный прогиб|допустимый прогиб",
        "settlement_limit_mm|allowable settlement|permissible settlement|предельная осадка|допустимая осадка",
        "tilt_limit_mm_per_m|tilt limit|allowable tilt|permissible tilt|предельный крен|допустимый крен",
        "extent_pct|extent|объём ремонта|доля поверхности",
        "prestress_mpa|преднапряжение|предварительное напряжение",
        "frost_grade|frost resistance|морозостойкость|марка по морозостойкости",
        "kind|type|element type|тип|вид|тип элемента|вид элемента",
        "consequence_class|класс последствий|класс ответственности",
        "target_beta|целевой индекс надёжности",
        "exposure|exposure class|exposure classes|класс среды|среда|класс эксплуатации|среда эксплуатации|класс экспозиции|класс воздействия",
        "attack|агрессия|агрессивная среда|вид агрессии",
        "attack_rate_mm|скорость коррозии бетона|скорость деградации",
        "attack_face|сторона воздействия",
        "water_head_m|head|head_m|напор|напор воды",
        "crack_limit_mm|допустимая ширина трещин|предельная ширина раскрытия",
        "concrete_class|class|concrete|concrete grade|strength class|класс бетона|марка бетона|класс|бетон",
        "binder|cement type|вяжущее|вид цемента",
        "cement_kg_m3|цемент|расход цемента",
        "water_cement|w/c|w/c ratio|water cement ratio|в/ц|водоцементное отношение",
        "waterproof_grade|водонепроницаемость|марка по водонепроницаемости",
        "cover_mm|concrete cover|nominal cover|защитный слой|толщина защитного слоя|защитный слой бетона",
        "width_mm|ширина|ширина сечения",
        "height_mm|высота|высота сечения|thickness|толщина",
        "length_mm|длина|расчётная длина",
        "flange_width_mm|ширина полки",
        "flange_mm|толщина полки",
        "steel_class|steel grade|класс арматуры|класс стали",
        "bar_type|rebar type|type of bars|type of reinforcement|reinforcement type|bar material|rebar material|reinforcement material|тип арматуры|вид арматуры|материал арматуры",
        "bar_diameter_mm|rebar diameter|диаметр арматуры|диаметр стержня",
        "steel_mm2|площадь арматуры",
        "stirrup_diameter_mm|диаметр хомутов",
        "axial_dead_kn|постоянная продольная сила",
        "axial_live_kn|временная продольная сила",
        "moment_dead_knm|постоянный момент",
        "moment_live_knm|временный момент",
        "shear_dead_kn|постоянная поперечная сила",
        "shear_live_kn|временная поперечная сила",
    ];

    public static readonly string[] Choices =
    [
        "column|pile|pier|pillar|post|колонна|стойка|свая|опора|Stütze|Pfeiler|Pfahl|pilar|columna|pilote|poteau|pieu|estaca",
        "beam|girder|joist|lintel|crosshead|pier cap|балка|ригель|прогон|перемычка|Balken|Träger|Unterzug|viga|poutre",
        "slab|deck|floor|roof|footing|foundation|raft|pile cap|плита|перекрытие|фундамент|ростверк|днище|Platte|Decke|Fundament|losa|forjado|zapata|dalle|tablier|semelle|laje|sapata",
        "wall|abutment|retaining wall|shell|parapet|стена|стенка|устой|оболочка|Wand|Widerlager|muro|pared|mur|voile|parede",
        "sulfate|sulphate|сульфат|сульфаты|сульфатная",
        "acid|кислота|кислотная",
        "both|обе",
        "top|верх|сверху",
        "bottom|низ|снизу",
        "portland|CEM I|OPC|портландцемент|портланд|ПЦ",
        "fly-ash|PFA|зола|зола-унос",
        "slag|GGBS|CEM III/B|шлак|шлакопортландцемент|ШПЦ",
        "sulfuric|sulphuric|серная",
        "hydrochloric|соляная",
        "nitric|азотная",
        "water|вода",
        "ferrosilicon|ферросилиций",
        "yes|да|ja|sí|oui|sim",
        "no|нет|nein|non|não",
        "coating|покрытие|защитное покрытие",
        "cover-replacement|замена защитного слоя|восстановление защитного слоя",
        "strengthening|усиление",
        "replacement|замена|замена элемента",
        "patch|patch repair|patching|local repair|локальный ремонт|местный ремонт|заделка",
        "injection|crack injection|resin injection|инъектирование|инъецирование|инъектирование трещин",
        "impregnation|hydrophobic impregnation|silane|пропитка|гидрофобизация",
        "cathodic-protection|CP|ICCP|катодная защита",
        "sewer|sewer acid|biogenic|биогенная|канализационная",
        "other|another liquor|другая|иная",
        "hollow-core|hollowcore|многопустотная|пустотная",
        "ribbed|ребристая",
    ];

    /// <summary>How each quantity shows in a title, in any of its grammatical forms.</summary>
    public static readonly (Quantity Quantity, string Pattern)[] Stems =
    [
        (Quantity.Carbonation, "[ck]arbonat|phenolphthalein|фенолфталеин|neutrali[sz]ation|карбонизац|нейтрализац"),
        (
            Quantity.Cover,
            @"\bcover(?! (page|sheet))|защитн\w+ сло|betondeckung|überdeckung|recubrimiento|enrobage|cobrimento"
        ),
        (Quantity.Rebound, "rebound|schmidt|отскок|склерометр|rückprall|esclerom|sclérom|rebote"),
        (Quantity.Microhardness, "hardness profile|micro-?hardness|vickers|микротв[её]рдост|mikrohärte|microdure"),
        (Quantity.Chloride, "chlorid|хлорид|cloruro|chlorure|cloreto"),
        (
            Quantity.AttackDepth,
            @"attack depth|depth of attack|(acid|sul(f|ph)ate) attack|глубин\w (коррозии|поражения|деградации)"
        ),
        (Quantity.CrackWidth, @"crack[- ]width|раскрыти\w трещин|ширин\w трещин|rissbreite"),
        (Quantity.CrackLength, @"crack[- ]length|длин\w трещин|risslänge"),
        (Quantity.Scaling, @"(frost|surface) scaling|scaling depth|шелушени"),
        (Quantity.Potential, @"half.?cell|potentials?\b(?! (for|of|risk|cause))|потенциал|potenti?al(feld|messung)"),
        (Quantity.CorrosionRate, @"corrosion (rate|current)|\bicorr|скорост\w коррозии(?! бетона)|тока? коррозии"),
        (Quantity.Resistivity, @"resistivit|(удельн|электр)\w* ?сопротивлен"),
        (Quantity.PulseVelocity, @"pulse velocit|ultrasonic|\bupv\b|ультразвук"),
        (Quantity.StirrupDiameter, @"stirrup diameter|диаметр\w* хомут"),
        (Quantity.BarDiameter, @"bar[- ]diameter|диаметр\w* арматуры"),
    ];

    /// <summary>Stems that count only where no other does: a rebound survey speaks of strength too.</summary>
    public static readonly (Quantity Quantity, string Pattern)[] LooseStems =
    [
        (Quantity.Strength, "strength|прочност|festigkeit|compresi[oó]n|compress[ãa]o"),
        (Quantity.Microhardness, "hardness|тв[её]рдост"),
        (Quantity.Deflection, "deflection|прогиб"),
        (
            Quantity.Settlement,
            @"settlements?\b(?! (tank|basin|pond|lagoon|chamber))|\bосад(ка|ок)\b(?! конуса)|осадки (фундамент|опор)"
        ),
        (Quantity.Tilt, @"\btilt\b(?!-)|\bкрен(а|ы|ов)?\b"),
    ];

    /// <summary>What else inspectors measure. A column or a title with such a word holds none of our quantities.</summary>
    public const string OtherMeasures =
        @"humid|moist|temperat|\bph\b|(?<!pulse )velocit|(?<!current )densit|feucht|humedad|umidade|влажн|температ|плотност(?!. тока)";

    /// <summary>Headings of other numbers that stand beside readings.</summary>
    public const string OtherNumbers =
        @"^(r\.?h|[txyz]|co2|temp)\b|\b(mass|weight|age|load|level|time|elevation|chainage|spacing|distance|anvil|latitude|longitude|limit|threshold|nominal|design|required|ratio|factor|error|rate|diameter|height|length|width|масса|возраст|нагрузка|отметка|расстояние|предел|норма)\b";
}
