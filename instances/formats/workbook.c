/* The workbook's part lists the sheets, its relationships say which part holds each, and the text
 * of a cell may be an index into a part of shared strings. */
#include "instances/formats/workbook.h"

#include "base/limits.h"
#include "base/unicode.h"
#include "base/vector.h"
#include "instances/formats/archive.h"
#include "instances/formats/cell.h"
#include "instances/formats/xml.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { MOST_ROWS = 1 << 20, MOST_COLUMNS = 1 << 14, MOST_SHEETS = 10000 };

typedef struct {
    hd_archive archive;
    hd_error *error;
    hd_strings sheet_ids, sheet_parts; /* from the relationships */
    char *strings_part;
    hd_strings names; /* of the sheets, */
    hd_ints parts;    /* their places in sheet_parts, */
    hd_ints visible;  /* and those that are not hidden */
    hd_strings strings;

    HD_VECTOR(hd_strings) table; /* NULL is an empty cell */
    int row, column, width;      /* the first two count from 1 */
    hd_text value;               /* of the cell or the shared string in hand */
    char type[16];
    bool has_formula, has_value, in_phonetics;
} workbook;

static bool is(const char *word, const char *other)
{
    return strcmp(word, other) == 0;
}

static bool read_part(workbook *book, const char *name, hd_xml_listener listener)
{
    hd_text document = {0};
    listener.context = book;
    const bool ok = hd_archive_read(&document, &book->archive, name, book->error) &&
                    hd_xml_read(&document, listener, book->error);
    hd_text_clear(&document);
    return ok;
}

static bool open_relationship(void *context, const char *element, const char **attributes)
{
    workbook *book = context;
    if (!is(element, "Relationship"))
        return true;
    const char *target = hd_xml_attribute(attributes, "Target");
    const char *type = hd_xml_attribute(attributes, "Type");
    char *part = target[0] == '/' ? hd_string_copy(target + 1) : hd_format("xl/%s", target);
    if (hd_text_ends_with(type, "/worksheet")) {
        HD_PUSH(&book->sheet_ids, hd_string_copy(hd_xml_attribute(attributes, "Id")));
        HD_PUSH(&book->sheet_parts, part);
    } else if (hd_text_ends_with(type, "/sharedStrings") && !book->strings_part) {
        book->strings_part = part;
    } else {
        free(part);
    }
    return book->sheet_ids.count <= MOST_SHEETS ||
           hd_fail(book->error, "over the limit of %d sheets", MOST_SHEETS);
}

static bool open_sheet_entry(void *context, const char *element, const char **attributes)
{
    workbook *book = context;
    for (int i = 0; is(element, "sheet") && i < book->sheet_ids.count; i++) {
        if (!is(book->sheet_ids.at[i], hd_xml_attribute(attributes, "id")))
            continue;
        if (!hd_text_is_one_of(hd_xml_attribute(attributes, "state"), "hidden|veryHidden"))
            HD_PUSH(&book->visible, book->names.count);
        HD_PUSH(&book->names, hd_string_copy(hd_xml_attribute(attributes, "name")));
        HD_PUSH(&book->parts, i);
        break;
    }
    return true;
}

/* What XML cannot hold is written as in _x000D_, and so is the underscore of such a text. */
static void append_unescaped(hd_text *value, const char *text)
{
    for (; *text; text++) {
        const bool is_escape = strncmp(text, "_x", 2) == 0 &&
                               strspn(text + 2, "0123456789ABCDEFabcdef") == 4 && text[6] == '_';
        if (is_escape && hd_unicode_append(value, (uint32_t)strtoul(text + 2, NULL, 16)))
            text += 6;
        else
            hd_text_append(value, text, 1);
    }
}

/* A row or a cell without a reference follows the one before. */
static bool move_to(workbook *book, const char *reference, bool is_row)
{
    int64_t place = 0;
    if (is_row && !hd_text_to_integer(&place, reference))
        place = 0;
    for (; !is_row && isupper((unsigned char)*reference) && place <= MOST_COLUMNS; reference++)
        place = 26 * place + (*reference - 'A' + 1);
    int *own = is_row ? &book->row : &book->column;
    place = place ? place : *own + 1;
    if (place <= *own || place > (is_row ? MOST_ROWS : MOST_COLUMNS) || (!is_row && !book->row))
        return hd_fail(book->error, "after row %d, a cell is out of order or off the sheet",
                       book->row);
    *own = (int)place;
    book->column *= !is_row;
    return true;
}

static bool open_in_sheet(void *context, const char *element, const char **attributes)
{
    workbook *book = context;
    book->in_phonetics |= is(element, "rPh");
    book->has_formula |= is(element, "f");
    if (is(element, "c") || is(element, "si")) {
        book->value.size = 0;
        hd_text_append(&book->value, "", 0);
        book->has_formula = book->has_value = false;
        snprintf(book->type, sizeof book->type, "%s", hd_xml_attribute(attributes, "t"));
    }
    return !(is(element, "row") || is(element, "c")) ||
           move_to(book, hd_xml_attribute(attributes, "r"), is(element, "row"));
}

/* A new string, or NULL after a fault. */
static char *cell_text(workbook *book)
{
    const char *value = book->value.bytes;
    int64_t index;
    double number;
    if (book->has_formula && !book->has_value) {
        hd_fail(book->error,
                "the formula in row %d, column %d was never computed; open the workbook in a "
                "spreadsheet program and save it",
                book->row, book->column);
        return NULL;
    }
    if (value[0] && is(book->type, "s")) {
        if (hd_text_to_integer(&index, value) && index >= 0 && index < book->strings.count)
            return hd_string_copy(book->strings.at[index]);
        hd_fail(book->error, "the text of row %d, column %d is missing", book->row, book->column);
        return NULL;
    }
    if (value[0] && is(book->type, "b"))
        return hd_string_copy(is(value, "0") || is(value, "false") ? "FALSE" : "TRUE");
    /* 1.1 is stored as 1.1000000000000001. */
    if (hd_text_is_one_of(book->type, "|n") && strchr(value, '.') &&
        hd_text_to_double(&number, value))
        return hd_format("%.15g", number);
    return hd_string_copy(value);
}

static bool add_cell(workbook *book)
{
    char *text = cell_text(book);
    if (!text)
        return false;
    if (!text[0]) {
        free(text);
        return true;
    }
    book->width = HD_MAX(book->width, book->column);
    if ((int64_t)book->row * book->width > HD_MOST_WRITTEN_CELLS ||
        strlen(text) > book->archive.room) {
        free(text);
        return hd_fail(book->error, "the sheet is over the limit of %d cells or of %d MB",
                       HD_MOST_WRITTEN_CELLS, HD_MAX_FILE_BYTES >> 20);
    }
    book->archive.room -= strlen(text);
    while (book->table.count < book->row)
        HD_PUSH(&book->table, (hd_strings){0});
    hd_strings *cells = &HD_LAST(&book->table);
    while (cells->count < book->column - 1)
        HD_PUSH(cells, NULL);
    HD_PUSH(cells, text);
    return true;
}

static bool close_in_sheet(void *context, const char *element, const char *text)
{
    workbook *book = context;
    if (is(element, "v") || (is(element, "t") && !book->in_phonetics)) {
        append_unescaped(&book->value, text);
        book->has_value |= text[0] || is(book->type, "str");
    }
    book->in_phonetics &= !is(element, "rPh");
    if (is(element, "si"))
        HD_PUSH(&book->strings, hd_string_copy(book->value.bytes));
    return !is(element, "c") || add_cell(book);
}

static char *sheet_list(const workbook *book)
{
    hd_text list = {0};
    for (int i = 0; i < book->names.count && list.size < 400; i++)
        hd_text_print(&list, "%s\"%s\"", i ? ", " : "", book->names.at[i]);
    return hd_text_take(&list);
}

/* Or -1. */
static int find_sheet(const workbook *book, const char *wanted)
{
    if (!wanted)
        return book->visible.count ? book->visible.at[0] : -1;
    for (int i = 0; i < book->names.count; i++)
        if (strcasecmp(book->names.at[i], wanted) == 0)
            return i;
    int64_t number;
    const bool fits =
        hd_text_to_integer(&number, wanted) && number >= 1 && number <= book->names.count;
    return fits ? (int)number - 1 : -1;
}

static bool read_sheet(workbook *book, char **note, const char *wanted)
{
    if (!hd_archive_has(&book->archive, "xl/workbook.xml"))
        return hd_fail(book->error, "this ZIP archive is no Excel workbook; unpack it, or save the "
                                    "sheet as .xlsx or CSV");
    if (!read_part(book, "xl/_rels/workbook.xml.rels",
                   (hd_xml_listener){.open = open_relationship}) ||
        !read_part(book, "xl/workbook.xml", (hd_xml_listener){.open = open_sheet_entry}))
        return false;
    const int sheet = find_sheet(book, wanted);
    char *list = sheet_list(book);
    if (sheet < 0)
        hd_fail(book->error, "there is no sheet \"%s\"; --sheet takes one of %s",
                wanted ? wanted : "to show", list);
    else if (!wanted && book->visible.count > 1)
        *note = hd_format("the sheet \"%s\" is read; --sheet takes one of %s",
                          book->names.at[sheet], list);
    free(list);
    const hd_xml_listener cells = {.open = open_in_sheet, .close = close_in_sheet};
    if (sheet < 0 || (book->strings_part && !read_part(book, book->strings_part, cells)) ||
        !read_part(book, book->sheet_parts.at[book->parts.at[sheet]], cells))
        return false;
    return book->table.count > 0 ||
           hd_fail(book->error, "the sheet \"%s\" is empty; --sheet picks another",
                   book->names.at[sheet]);
}

bool hd_workbook_read(hd_text *csv, char **note, const char *bytes, size_t size, const char *sheet,
                      hd_error *error)
{
    workbook book = {.error = error};
    const bool ok = hd_archive_open(&book.archive, bytes, size, HD_MAX_FILE_BYTES, error) &&
                    read_sheet(&book, note, sheet);
    for (int r = 0; ok && r < book.table.count; r++) {
        for (int c = 0; c < book.width; c++) {
            const char *cell = c < book.table.at[r].count ? book.table.at[r].at[c] : NULL;
            hd_table_write_cell(csv, cell ? cell : "", c + 1 < book.width ? ',' : '\n');
        }
    }
    hd_archive_close(&book.archive);
    hd_strings_clear(&book.sheet_ids);
    hd_strings_clear(&book.sheet_parts);
    hd_strings_clear(&book.names);
    hd_strings_clear(&book.strings);
    HD_CLEAR(&book.parts);
    HD_CLEAR(&book.visible);
    for (int r = 0; r < book.table.count; r++)
        hd_strings_clear(&book.table.at[r]);
    HD_CLEAR(&book.table);
    hd_text_clear(&book.value);
    free(book.strings_part);
    return ok;
}
