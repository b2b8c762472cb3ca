/* A page that needs no other file. Pointing at a set or an element fades all that is not it or
 * incident to it, and names it in a line of text; a click holds that view, as does a search.
 * A zone lists its elements. Names reach the script
 * as JSON and the page as `textContent`, so none is ever read as markup. */
#include "decode/pictures/formats/figure.h"
#include "decode/pictures/formats/svg.h"
#include "instances/hypergraph/zones.h"

static const char style[] =
    "body { margin: 0; color: #1a1a1a; background: #fff; text-align: center;\n"
    "  font: 15px Helvetica, Arial, 'Liberation Sans', sans-serif }\n"
    "header { position: sticky; top: 0; display: flex; align-items: center; background: #f3f3f3 }\n"
    "#status { flex: 1; margin: 0; padding: 0 1em; line-height: 44px;\n"
    "  white-space: nowrap; overflow: hidden; text-overflow: ellipsis }\n"
    "#search { margin-right: 1em; font: inherit }\n"
    "#contents { position: fixed; top: 56px; right: 12px; max-width: 16em; max-height: 75vh;\n"
    "  margin: 0; padding: 0.5em 1em; overflow: auto; text-align: left; white-space: pre-wrap;\n"
    "  background: #f3f3f3ee }\n"
    "#contents:empty { display: none }\n"
    "svg { margin: 12px; overflow: visible }\n"
    "svg > * { pointer-events: none }\n"
    "svg > [data-set], svg > [data-element] { pointer-events: visiblePainted; cursor: pointer }\n"
    ".faded { opacity: 0.13 }\n"
    "@media print { header, #contents { display: none } }\n";

static const char script[] =
    "const {sets, elements, zones} = JSON.parse(document.getElementById('names').textContent);\n"
    "const svg = document.querySelector('svg'), line = document.getElementById('status');\n"
    "const tagged = '[data-set], [data-element]', hint = line.textContent;\n"
    "const items = [...svg.querySelectorAll(tagged)];\n"
    "const contents = document.getElementById('contents');\n"
    "const search = document.getElementById('search');\n"
    "let held = null;\n"
    "\n"
    "// In a picture of zones, a shape stands for its element's twins too.\n"
    "const zoneOf = new Map(zones.flatMap(zone => zone.members.map(v => [v, zone])));\n"
    "const twinsOf = v => zoneOf.get(v)?.members ?? [v];\n"
    "\n"
    "// A small picture grows to fit the window.\n"
    "const {width, height} = svg.getBoundingClientRect();\n"
    "const room = Math.min((innerWidth - 48) / width, (innerHeight - 80) / height);\n"
    "const zoom = Math.max(1, Math.min(2, room));\n"
    "svg.style.cssText = `width: ${zoom * width}px; height: ${zoom * height}px`;\n"
    "\n"
    "// A thin line gets a wider, unseen twin to point at, below all the true lines.\n"
    "const strokes = items.filter(item => item.getAttribute('fill') === 'none');\n"
    "for (const item of strokes) {\n"
    "  const twin = item.cloneNode();\n"
    "  twin.style.cssText = 'stroke: transparent; stroke-width: 5; stroke-dasharray: none';\n"
    "  svg.insertBefore(twin, strokes[0]);\n"
    "}\n"
    "\n"
    "function describe({set, element, byName}) {\n"
    "  if (element !== undefined && elements[element] !== undefined) {\n"
    "    const around = [...sets.keys()].filter(s => sets[s].members.includes(+element));\n"
    "    const names = around.map(s => sets[s].name).join(', ') || 'no set';\n"
    "    const zone = zoneOf.get(+element);\n"
    "    const text = zone && !byName ? `${zone.size} in just ${names}`\n"
    "                                 : `${elements[element]} is in ${names}`;\n"
    "    return {sets: around, elements: twinsOf(+element), text, list: zone?.members};\n"
    "  }\n"
    "  if (set === undefined) return {sets: [], elements: [+element], text: hint};\n"
    "  if (!sets[set]) return {sets: [+set], text: hint};\n"
    "  const {name, members} = sets[set], names = members.map(v => elements[v]).join(', ');\n"
    "  return {sets: [+set], elements: members, text: `${name} holds ${names || 'nothing'}`};\n"
    "}\n"
    "\n"
    "function show(item) {\n"
    "  const view = item && describe(item.dataset);\n"
    "  const lit = {set: view && new Set(view.sets),\n"
    "               element: view && view.elements && new Set(view.elements)};\n"
    "  const out = (other, kind) =>\n"
    "    !!lit[kind] && kind in other.dataset && !lit[kind].has(+other.dataset[kind]);\n"
    "  for (const other of items)\n"
    "    other.classList.toggle('faded', out(other, 'set') || out(other, 'element'));\n"
    "  line.textContent = view ? view.text : hint;\n"
    "  contents.textContent = (view?.list ?? []).map(v => elements[v]).join('\\n');\n"
    "}\n"
    "\n"
    "// The whole name goes before its start, and that before any part of it.\n"
    "search.addEventListener('input', () => {\n"
    "  const typed = search.value.trim().toLowerCase();\n"
    "  const found = [name => name === typed, name => name.startsWith(typed),\n"
    "                 name => name.includes(typed)]\n"
    "    .map(test => elements.findIndex(name => test(name.toLowerCase()))).find(v => v >= 0);\n"
    "  held = typed && found >= 0 ? {dataset: {element: found, byName: true}} : null;\n"
    "  show(held);\n"
    "  if (typed && !held) line.textContent = 'No element has that in its name.';\n"
    "});\n"
    "\n"
    "document.addEventListener('pointerover', event => show(held || "
    "event.target.closest(tagged)));\n"
    "document.addEventListener('click', event => {\n"
    "  if (event.target.closest('#search, #contents')) return;\n"
    "  const item = event.target.closest(tagged);\n"
    "  held = item === held ? null : item;\n"
    "  show(item);\n"
    "});\n";

static json_t *zones_of(const hd_hypergraph *hypergraph)
{
    json_t *json = json_array();
    hd_lists zones = hd_hypergraph_zones(hypergraph);
    for (int z = 0; z < zones.count; z++)
        json_array_append_new(json,
                              json_pack("{s:o, s:o}", "size",
                                        hd_size_to_json(hd_zone_size(hypergraph, &zones.at[z])),
                                        "members", hd_ints_to_json(&zones.at[z])));
    hd_lists_clear(&zones);
    return json;
}

/* Only what the scene shows, which of a huge hypergraph is a part. */
static json_t *names_of(const hd_figure *figure)
{
    const hd_hypergraph *hypergraph = figure->hypergraph;
    int set_count = 0, element_count = 0;
    for (int i = 0; hypergraph && i < figure->scene.items.count; i++) {
        const hd_item *item = &figure->scene.items.at[i];
        set_count = HD_MAX(set_count, HD_MIN(item->set + 1, hypergraph->edges.count));
        element_count =
            HD_MAX(element_count, HD_MIN(item->element + 1, hd_vertex_count(hypergraph)));
    }
    const bool by_zones = hypergraph && figure->scene.shows_zones;
    if (by_zones) {
        set_count = hypergraph->edges.count;
        element_count = hd_vertex_count(hypergraph);
    }
    json_t *sets = json_array(), *elements = json_array();
    for (int v = 0; v < element_count; v++)
        json_array_append_new(elements, json_string(hd_vertex_label(hypergraph, v)));
    for (int e = 0; e < set_count; e++) {
        const hd_ints *own = &hypergraph->edges.at[e].members;
        json_t *members = json_array();
        for (int i = 0; i < own->count && own->at[i] < element_count; i++)
            json_array_append_new(members, json_integer(own->at[i]));
        char *label = hd_hyperedge_label(hypergraph, e);
        hd_text_make_printable(label);
        json_array_append_new(sets, json_pack("{s:s, s:o}", "name", label, "members", members));
        free(label);
    }
    return json_pack("{s:o, s:o, s:o}", "sets", sets, "elements", elements, "zones",
                     by_zones ? zones_of(hypergraph) : json_array());
}

static void write_names(hd_text *file, const hd_figure *figure)
{
    json_t *names = names_of(figure);
    hd_text json = {0};
    hd_json_print(&json, names, true);
    for (size_t i = 0; i < json.size; i++) {
        if (json.bytes[i] == '<')
            hd_text_print(file, "\\u003c");
        else
            hd_text_append(file, &json.bytes[i], 1);
    }
    hd_text_clear(&json);
    json_decref(names);
}

bool hd_html_write(hd_text *file, const hd_figure *figure, hd_error *error)
{
    (void)error;
    hd_text_print(file,
                  "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
                  "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                  "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                  "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n<title>");
    hd_xml_escape(file, figure->title ? figure->title : "hyperdraw");
    hd_text_print(file,
                  "</title>\n<style>\n%s</style>\n<header><p id=\"status\" aria-live=\"polite\">"
                  "Point at a set or an element; click to hold it.</p>\n"
                  "<input id=\"search\" type=\"search\" placeholder=\"Find an element\" "
                  "aria-label=\"Find an element\"></header>\n<p id=\"contents\"></p>\n",
                  style);
    hd_svg_write_element(file, &figure->scene);
    hd_text_print(file, "<script type=\"application/json\" id=\"names\">");
    write_names(file, figure);
    hd_text_print(file, "</script>\n<script>\n%s</script>\n</html>\n", script);
    return true;
}
