/* Picks the reader for a grid's file, and stores a grid as JSON:
 * {"rows": ["rp", ".b"], "sets": {"r": "EU"}, "labels": [{"cell": [0, 0], "text": "IE"}]} */
#include "instances/grid/positions.h"
#include "instances/grid/table.h"
#include "instances/grid/text.h"

#include <string.h>

/* Outside comments and the legend, the native text has none of a table's punctuation. */
static bool looks_like_table(const char *text)
{
    while (*(text += strcspn(text, "#=,;\t+:")) == '#' || *text == '=')
        text += strcspn(text, "\n");
    return *text != '\0';
}

static void *read_grid(hd_source *source, hd_error *error)
{
    const bool native = source->one_line || hd_text_ends_with(source->file_name, ".grid");
    if (!native && hd_grid_has_positions(source)) {
        source->read_as = "a grid by position";
        return hd_grid_positions_read(source, error);
    }
    const bool is_table =
        !native && (hd_source_is_named_as_table(source) || looks_like_table(source->text));
    source->read_as = is_table ? "a table of colours" : "a grid";
    return is_table ? hd_grid_table_read(source, error) : hd_grid_text_read(source, error);
}

static json_t *to_json(const void *instance)
{
    const hd_grid *grid = instance;
    json_t *rows = json_array(), *sets = json_object(), *labels = json_array();
    hd_text text = {0};
    for (int row = 0; row < grid->rows; row++, text.size = 0) {
        hd_grid_write_row(&text, grid, row);
        json_array_append_new(rows, json_string(text.bytes));
    }
    hd_text_clear(&text);
    for (int colour = 0; colour < HD_PAINT_COLOURS; colour++)
        if (grid->set_names[colour])
            json_object_set_new(sets, (char[]){hd_paint_letter(colour), '\0'},
                                json_string(grid->set_names[colour]));
    for (int cell = 0; grid->labels && cell < hd_grid_size(grid); cell++)
        if (grid->labels[cell])
            json_array_append_new(labels,
                                  json_pack("{s:o,s:s}", "cell", hd_grid_cell_to_json(grid, cell),
                                            "text", grid->labels[cell]));
    return json_pack("{s:o,s:o,s:o}", "rows", rows, "sets", sets, "labels", labels);
}

static hd_grid *rows_from_json(const json_t *rows, hd_error *error)
{
    hd_text text = {0};
    bool ok = json_array_size(rows) > 0;
    for (size_t i = 0; ok && i < json_array_size(rows); i++) {
        const char *row = json_string_value(json_array_get(rows, i));
        ok = row && row[0] && !strpbrk(row, "\n/#= ");
        hd_text_print(&text, "%s\n", ok ? row : "");
    }
    const hd_source source = {.label = "rows", .text = text.bytes, .first_line = 1};
    hd_grid *grid = ok ? hd_grid_text_read(&source, error) : NULL;
    if (!ok)
        hd_fail(error, "\"rows\" is not a list of rows such as \"rpb\"");
    hd_text_clear(&text);
    return grid;
}

static bool names_from_json(hd_grid *grid, const json_t *json, hd_error *error)
{
    const char *key;
    json_t *value, *sets = json_object_get(json, "sets");
    const json_t *labels = json_object_get(json, "labels");
    if ((sets && !json_is_object(sets)) || (labels && !json_is_array(labels)))
        return hd_fail(error, "\"sets\" must be an object, and \"labels\" a list");
    json_object_foreach(sets, key, value) {
        const int colour = hd_paint_from_word(key);
        if (colour < 0 || !json_is_string(value) || grid->set_names[colour])
            return hd_fail(error, "\"sets\" does not give each colour's letter one name");
        grid->set_names[colour] = hd_string_copy(json_string_value(value));
        hd_text_make_printable(grid->set_names[colour]);
    }
    for (size_t i = 0; i < json_array_size(labels); i++) {
        const json_t *label = json_array_get(labels, i);
        const int cell = hd_grid_cell_from_json(grid, json_object_get(label, "cell"));
        if (cell < 0 || !hd_json_string_at(label, "text"))
            return hd_fail(error, "label %zu lacks its \"cell\" or its \"text\"", i + 1);
        hd_grid_set_label(grid, cell, hd_json_string_at(label, "text"));
    }
    return true;
}

static void *from_json(const json_t *json, hd_error *error)
{
    hd_grid *grid = rows_from_json(json_object_get(json, "rows"), error);
    if (grid && names_from_json(grid, json, error))
        return grid;
    hd_grid_free(grid);
    return NULL;
}

static void free_grid(void *grid)
{
    hd_grid_free(grid);
}

const hd_kind hd_grid_kind = {"grid", read_grid, to_json, from_json, NULL, free_grid};
