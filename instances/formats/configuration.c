/* The lines of a configuration as papers print them: as the columns of a table, or as words in
 * which each letter is a point. */
#include "instances/formats/format.h"

#include "instances/formats/table.h"

#include <string.h>

enum { USUAL_PER_LINE = 3 };

static bool read_columns(const hd_table *table, const hd_reader *in)
{
    const int width = table->count ? hd_row_width(table->at) : 0;
    for (const hd_row *row = table->at; row < table->at + table->count; row++)
        if (hd_row_width(row) != width && hd_row_width(row) > 0)
            return HD_READER_FAIL(
                in, row->line, "this row has %d points and the first has %d; each column is a line",
                hd_row_width(row), width);
    bool ok = true;
    for (int c = 0; ok && c < width; c++) {
        hd_ints points = {0};
        for (const hd_row *row = table->at; ok && row < table->at + table->count; row++)
            ok = !hd_row_cell(row, c)[0] ||
                 hd_reader_member(in, &points, row->line, hd_row_cell(row, c));
        ok = ok && (points.count == 0 || hd_reader_edge(in, table->at->line, NULL, &points));
        HD_CLEAR(&points);
    }
    return ok;
}

static bool read_configuration(hd_reader *in)
{
    hd_table table = {0};
    char delimiter;
    const bool ok = hd_table_read_rows(&table, &delimiter, in->source, INT32_MAX, in->error) &&
                    read_columns(&table, in);
    hd_table_clear(&table);
    return ok;
}

static bool add_lines(const hd_reader *in, int line, const hd_ints *points, int per_line)
{
    if (points->count % per_line != 0)
        return HD_READER_FAIL(in, line,
                              "%d letters do not make lines of %d; give their size by --per-line",
                              points->count, per_line);
    for (int i = 0; i < points->count; i += per_line)
        if (!hd_reader_edge(in, line, NULL, &(hd_ints){points->at + i, per_line, per_line}))
            return false;
    return true;
}

static bool parts_words(const char *at)
{
    return strchr(",;", *at) || hd_text_space(at);
}

/* Each word is a line, unless there is only one, or --per-line says how to cut them. */
static bool read_letters(hd_reader *in)
{
    hd_lists words = {0};
    hd_ints lines = {0};
    bool ok = true;
    for (hd_line line = hd_line_before(in->source); ok && hd_line_next(&line, "#");) {
        while (ok && hd_line_has_more(&line)) {
            const char *start = line.at;
            while (!parts_words(line.at))
                line.at++;
            if (line.at == start) {
                line.at++;
                continue;
            }
            HD_PUSH(&words, (hd_ints){0});
            HD_PUSH(&lines, line.number);
            ok = hd_reader_letters(in, &HD_LAST(&words), line.number, start,
                                   (size_t)(line.at - start));
        }
    }
    const int per_line = in->source->per_line ? in->source->per_line
                         : words.count == 1   ? USUAL_PER_LINE
                                              : 0;
    for (int w = 0; ok && w < words.count; w++)
        ok = add_lines(in, lines.at[w], &words.at[w], per_line ? per_line : words.at[w].count);
    hd_lists_clear(&words);
    HD_CLEAR(&lines);
    return ok;
}

const hd_file_format hd_format_configuration = {.name = "configuration",
                                                .summary =
                                                    "a table without a header; a column is a line",
                                                .read = read_configuration};

const hd_file_format hd_format_letters = {.name = "letters",
                                          .summary = "a letter is a point: `abc ade`, or `abcade`",
                                          .one_line = true,
                                          .read = read_letters};
