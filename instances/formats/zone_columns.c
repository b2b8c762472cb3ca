#include "instances/formats/zone_columns.h"

#include <string.h>

static const char size_words[] = "size|count|weight|area|cardinality|frequency|freq|n";

/* Whether the cells differ and share parts, as `A` and `A&B` do, but `AT&T` and `IBM` do not. */
static bool joins_sets(const hd_sheet *sheet, int column)
{
    if (!hd_sheet_is_distinct(sheet, column))
        return false;
    hd_names sets = {0};
    int mentions = 0;
    for (int r = 0; r < sheet->rows.count; r++) {
        char *cell = hd_string_copy(hd_sheet_cell(sheet, r, column));
        for (char *rest = cell; rest; mentions++) {
            char *end = strchr(rest, '&');
            if (end)
                *end++ = '\0';
            char *set = hd_text_trimmed(rest);
            rest = end;
            hd_names_add(&sets, set);
            free(set);
        }
        free(cell);
    }
    const bool overlap = mentions > sets.list.count;
    hd_names_clear(&sets);
    return overlap;
}

static bool is_number(const char *cell)
{
    return cell[0] && !cell[strspn(cell, "0123456789.,")];
}

/* A column of 0 and 1 alone is rather a set of a membership table. */
static bool holds_sizes(const hd_sheet *sheet, int column)
{
    int numbers = 0, memberships = 0;
    for (int r = 0; r < sheet->rows.count; r++) {
        const char *cell = hd_sheet_cell(sheet, r, column);
        numbers += is_number(cell);
        memberships += is_number(cell) && hd_entry_of(cell) <= HD_ENTRY_IN;
    }
    return 2 * numbers > sheet->rows.count && memberships < numbers;
}

/* Memberships and a count, and no names: each row is a zone. Returns the count's column, or -1. */
static int count_beside_truths(const hd_sheet *sheet)
{
    int size = hd_sheet_find(sheet, "size|count|counts|frequency|freq");
    const bool says_so = size >= 0;
    size = says_so ? size : hd_sheet_find(sheet, "n|weight|area|cardinality|value|number|total");
    if (size < 0 || (!says_so && hd_sheet_count(sheet, size).of[HD_ENTRY_NUMBER] == 0))
        return -1;
    int sets = 0;
    for (int c = 0; c < hd_sheet_width(sheet); c++) {
        const hd_entry_counts counts = hd_sheet_count(sheet, c);
        const bool is_index = !hd_sheet_heading(sheet, c)[0] && counts.of[HD_ENTRY_TEXT] == 0;
        if (c == size || is_index)
            continue;
        if (counts.of[HD_ENTRY_TEXT] + counts.of[HD_ENTRY_NUMBER] == 0)
            sets++;
        else if (c < size || !says_so ||
                 hd_text_is_one_of(hd_sheet_heading(sheet, c), "name|id|element|label"))
            return -1; /* behind the count it is rather a remark or a percentage */
    }
    return sets > 1 && sheet->rows.count > 0 ? size : -1;
}

bool hd_ends_in_total(const hd_sheet *sheet)
{
    return sheet->rows.count > 1 &&
           hd_is_word_for_total(hd_sheet_cell(sheet, sheet->rows.count - 1, 0));
}

static bool find_columns(hd_zone_columns *found, hd_sheet *sheet, bool named_as_table)
{
    const bool has_total = hd_ends_in_total(sheet);
    sheet->rows.count -= has_total;
    *found = (hd_zone_columns){.sets = -1, .size = count_beside_truths(sheet), .has_header = true};
    sheet->rows.count += has_total;
    if (found->size >= 0)
        return true;
    if (sheet->delimiter == ' ' || hd_sheet_has_pair_header(sheet))
        return false;
    *found = (hd_zone_columns){.sets = hd_sheet_find(sheet, "zone|zones"),
                               .size = hd_sheet_find(sheet, size_words),
                               .has_header = true};
    const int width = hd_row_width(sheet->header) + sheet->header_shift - sheet->first_column;
    if (found->size < 0 && named_as_table && width == 2) {
        found->has_header =
            !is_number(hd_sheet_heading(sheet, 0)) && !is_number(hd_sheet_heading(sheet, 1));
        if (!found->has_header)
            hd_sheet_drop_header(sheet);
        found->size = holds_sizes(sheet, 1) ? 1 : holds_sizes(sheet, 0) ? 0 : -1;
    }
    for (int c = 0; found->size >= 0 && found->sets < 0 && c < width; c++)
        if (joins_sets(sheet, c))
            found->sets = c;
    if (found->sets < 0 || found->size < 0 || found->sets == found->size)
        return false;
    for (int c = 0; c < width; c++)
        if (c != found->sets && c != found->size && hd_sheet_holds_memberships(sheet, c))
            return false;
    return true;
}

bool hd_find_zone_columns(hd_zone_columns *columns, const hd_source *source)
{
    hd_sheet sheet;
    const bool found = hd_sheet_sample(&sheet, source) &&
                       find_columns(columns, &sheet, hd_source_is_named_as_table(source));
    hd_sheet_clear(&sheet);
    return found;
}
