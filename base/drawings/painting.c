#include "base/drawings/painting.h"

#include "base/map.h"

hd_painting *hd_painting_new(int rows, int columns)
{
    hd_painting *painting = HD_NEW(hd_painting, 1);
    *painting =
        (hd_painting){.rows = rows, .columns = columns, .panel_of = hd_filled(rows * columns, -1)};
    return painting;
}

void hd_painting_free(hd_painting *painting)
{
    if (!painting)
        return;
    for (int i = 0; i < painting->panels.count; i++) {
        hd_panel *panel = &painting->panels.at[i];
        for (int k = 0; k < panel->count; k++)
            hd_polygon_clear(&panel->at[k].polygon);
        HD_CLEAR(panel);
    }
    HD_CLEAR(&painting->panels);
    free(painting->panel_of);
    free(painting);
}

hd_polygon *hd_painting_add(hd_painting *painting, int cell, int colour)
{
    if (painting->panel_of[cell] < 0) {
        painting->panel_of[cell] = painting->panels.count;
        HD_PUSH(&painting->panels, (hd_panel){0});
    }
    hd_panel *panel = &painting->panels.at[painting->panel_of[cell]];
    HD_PUSH(panel, (hd_patch){.colour = colour});
    return &HD_LAST(panel).polygon;
}

/* Few coordinates differ, and sharing their strings halves the memory of the JSON. */
typedef struct {
    hd_map place_of;
    json_t *strings;
    mpq_t sum;
} coordinate_pool;

static json_t *coordinate(coordinate_pool *pool, const mpq_t offset, int origin)
{
    mpq_set(pool->sum, offset);
    mpz_addmul_ui(mpq_numref(pool->sum), mpq_denref(pool->sum), (unsigned long)origin);
    if (!mpz_fits_uint_p(mpq_numref(pool->sum)) || !mpz_fits_uint_p(mpq_denref(pool->sum)))
        return hd_rational_to_json(pool->sum);
    const uint64_t key =
        (uint64_t)mpz_get_ui(mpq_numref(pool->sum)) << 32 | mpz_get_ui(mpq_denref(pool->sum));
    int place = hd_map_get(&pool->place_of, key);
    if (place < 0) {
        place = (int)json_array_size(pool->strings);
        hd_map_put(&pool->place_of, key, place);
        json_array_append_new(pool->strings, hd_rational_to_json(pool->sum));
    }
    return json_incref(json_array_get(pool->strings, (size_t)place));
}

static json_t *patch_to_json(coordinate_pool *pool, const hd_patch *patch, int row, int column)
{
    json_t *polygon = json_array();
    for (int i = 0; i < patch->polygon.count; i++) {
        json_t *point = json_array();
        json_array_append_new(point, coordinate(pool, patch->polygon.at[i].x, column));
        json_array_append_new(point, coordinate(pool, patch->polygon.at[i].y, row));
        json_array_append_new(polygon, point);
    }
    return json_pack("{s:[i,i],s:o,s:o}", "cell", row, column, "color",
                     hd_paint_to_json(patch->colour), "polygon", polygon);
}

json_t *hd_painting_to_json(const hd_painting *painting)
{
    coordinate_pool pool = {.strings = json_array()};
    mpq_init(pool.sum);
    json_t *pieces = json_array();
    for (int cell = 0; cell < painting->rows * painting->columns; cell++) {
        if (painting->panel_of[cell] < 0)
            continue;
        const hd_panel *panel = &painting->panels.at[painting->panel_of[cell]];
        for (int k = 0; k < panel->count; k++)
            json_array_append_new(pieces,
                                  patch_to_json(&pool, &panel->at[k], cell / painting->columns,
                                                cell % painting->columns));
    }
    mpq_clear(pool.sum);
    json_decref(pool.strings);
    hd_map_clear(&pool.place_of);
    return json_pack("{s:o}", "pieces", pieces);
}

static bool read_patch(hd_painting *painting, const json_t *json, hd_error *error)
{
    json_int_t row, column;
    if (json_unpack(json_object_get(json, "cell"), "[I,I!]", &row, &column) != 0 || row < 0 ||
        row >= painting->rows || column < 0 || column >= painting->columns)
        return hd_fail(error, "\"cell\" is not a [row, column] of the grid");
    const int colour = hd_paint_from_json(json_object_get(json, "color"));
    if (colour < 0)
        return hd_fail(error, "\"color\" is not a colour's letter, such as \"r\"");
    hd_polygon *polygon =
        hd_painting_add(painting, (int)(row * painting->columns + column), colour);
    if (!hd_polygon_from_json(polygon, json_object_get(json, "polygon"), error))
        return false;
    for (int i = 0; i < polygon->count; i++) {
        hd_point *point = &polygon->at[i];
        mpz_submul_ui(mpq_numref(point->x), mpq_denref(point->x), (unsigned long)column);
        mpz_submul_ui(mpq_numref(point->y), mpq_denref(point->y), (unsigned long)row);
    }
    return true;
}

hd_painting *hd_painting_from_json(const json_t *json, int rows, int columns, hd_error *error)
{
    const json_t *pieces = json_object_get(json, "pieces");
    if (!json_is_array(pieces)) {
        hd_fail(error, "the list \"pieces\" is missing");
        return NULL;
    }
    hd_painting *painting = hd_painting_new(rows, columns);
    for (size_t i = 0; i < json_array_size(pieces); i++) {
        if (!read_patch(painting, json_array_get(pieces, i), error)) {
            hd_error_prefix(error, "piece %zu: ", i + 1);
            hd_painting_free(painting);
            return NULL;
        }
    }
    return painting;
}
