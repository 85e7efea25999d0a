namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// Headings that give way to any of <see cref="Synonyms"/> in the same table, since they may mean something else there:
/// some vague English and Russian ones, and those in German, Spanish, French and Portuguese. Accents do not matter.
/// </summary>
internal static class SecondSynonyms
{
    public static readonly string[] Headings =
    [
        "site|Standort|Werk|Anlage|planta|emplazamiento|usine|instalação",
        "structure|Bauwerk|Gebäude|Objekt|estructura|edificio|obra|ouvrage|bâtiment|estrutura",
        "element|Bauteil|Bauelement|elemento|élément|partie d'ouvrage|peça",
        "commissioned|year of construction|construction year|date built|Baujahr|Inbetriebnahme|año de construcción|puesta en servicio|année de construction|mise en service|ano de construção",
        "mix|Betonsorte|Rezeptur|mezcla|dosificación|formulation|traço",
        "date|date tested|tested|tested on|date of test|date of survey|date inspected|inspected|inspected on|surveyed|date surveyed|sampling date|date sampled|year|survey year|month|год|год обследования|Datum|Prüfdatum|Messdatum|Jahr|fecha|fecha de inspección|fecha de ensayo|año|date d'inspection|date de mesure|date d'essai|année|data|data da inspeção|data do ensaio",
        "quantity|Messgröße|Messgrösse|Prüfung|magnitud|parámetro|ensayo|grandeur|essai|grandeza|ensaio",
        "value|Wert|Messwert|Ergebnis|valor|resultado|lectura|valeur|résultat|mesure|leitura",
        "unit|Einheit|unidad|unité|unidade",
        "depth_mm|from|depth from|from depth|top depth|от|глубина от|Tiefe|Entnahmetiefe|von|Tiefe von|profundidad|desde|profundidad desde|profondeur|de|profondeur de|profundidade|profundidade de",
        "depth_to_mm|to|depth to|to depth|bottom depth|до|глубина до|bis|Tiefe bis|hasta|profundidad hasta|profondeur à|até|profundidade até",
        "location|specimen|point no|core no|sample no|crack no|core id|sample id|point id|Messstelle|Messpunkt|Punkt|Prüfstelle|Bohrkern|Probe|Riss|punto|ubicación|zona|testigo|muestra|emplacement|carotte|échantillon|ponto|local|testemunho|amostra",
        "inspector|Prüfer|Pruefer|operador|inspecteur|opérateur|inspetor",
        "instrument|Gerät|Messgerät|equipo|instrumento|appareil|equipamento",
        "note|Bemerkung|Bemerkungen|Anmerkung|observaciones|nota|notas|remarque|remarques|commentaire|observations|observação|observações",
        "repair|Instandsetzung|reparación|réparation|reparo",
        "service_years|Nutzungsdauer|vida útil|durée de vie",
        "cost|Kosten|coste|costo|coût|custo",
        "carbonation|carb depth|carbonated depth|Karbonatisierung|Karbonatisierungstiefe|Carbonatisierung|Carbonatisierungstiefe|carbonatación|profundidad de carbonatación|carbonatation|profondeur de carbonatation|carbonatação|profundidade de carbonatação",
        "cover|measured cover|depth of cover|Betondeckung|Betonüberdeckung|Überdeckung|recubrimiento|enrobage|cobrimento|recobrimento",
        "rebound|Rückprall|Rückprallwert|Rückprallzahl|rebote|índice de rebote|índice esclerométrico|rebond|indice de rebondissement|indice sclérométrique",
        "strength|Druckfestigkeit|Festigkeit|resistencia|resistencia a compresión|resistencia a la compresión|résistance|résistance à la compression|résistance en compression|resistência à compressão",
        "microhardness|Mikrohärte|microdureza|microdureté",
        "chloride|Chlorid|Chloridgehalt|cloruro|cloruros|contenido de cloruros|chlorure|chlorures|teneur en chlorures|cloreto|cloretos|teor de cloretos",
        "attack-depth|Schädigungstiefe|profundidad de ataque|profondeur d'attaque|profundidade de ataque",
        "crack-width|Rissbreite|Rissweite|ancho de fisura|abertura de fisura|ouverture de fissure|largeur de fissure|abertura de fissura",
        "crack-length|Risslänge|longitud de fisura|longueur de fissure|comprimento de fissura",
        "bar-diameter|bar dia|rebar dia|residual diameter|Stabdurchmesser|Durchmesser|diámetro de barra|diámetro|diamètre des barres|diamètre|diâmetro da barra",
        "damage|Schadensfläche|superficie dañada|surface dégradée|área danificada",
        "kind|Bauteilart|Typ|tipo|tipo de elemento|type d'élément",
        "exposure|Exposition|Expositionsklasse|Expositionsklassen|exposición|clase de exposición|classe d'exposition|exposição|classe de exposição",
        "concrete_class|Betonklasse|Festigkeitsklasse|Betongüte|clase de hormigón|hormigón|classe de béton|classe de résistance|classe do concreto|classe de betão",
        "binder|Zementart|Bindemittel|tipo de cemento|type de ciment|liant|tipo de cimento",
        "water_cement|w/z|w/z-Wert|a/c|relación a/c|e/c|rapport e/c",
        "cover_mm|design cover|specified cover|Betondeckung|recubrimiento|enrobage|cobrimento|recobrimento",
        "width_mm|Breite|ancho|largeur|largura",
        "height_mm|Höhe|Dicke|canto|espesor|hauteur|épaisseur|altura|espessura",
        "steel_class|Betonstahl|Stahlsorte|acero|acier|aço",
        "bar_type|reinforcement|rebar|bars|steel type|арматура|армирование|Bewehrung|armadura|armatures",
        "bar_diameter_mm|bar dia|Stabdurchmesser|diámetro de barra|diamètre des barres|diâmetro da barra",
    ];
}
