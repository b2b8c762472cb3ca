/* What the formats in rows and columns share: the rows that matter, and what a cell means. */
#ifndef HD_INSTANCES_FORMATS_SHEET_H
#define HD_INSTANCES_FORMATS_SHEET_H

#include "instances/formats/reader.h"
#include "instances/formats/table.h"

typedef enum {
    HD_ENTRY_EMPTY,
    HD_ENTRY_OUT,
    HD_ENTRY_IN,
    HD_ENTRY_NUMBER,
    HD_ENTRY_TEXT,
    HD_ENTRY_TYPES
} hd_entry;

hd_entry hd_entry_of(const char *cell);
/* NA, NaN and the like, which count as an empty cell. */
bool hd_is_word_for_missing(const char *cell);
bool hd_is_word_for_total(const char *cell);

typedef struct {
    hd_table table;
    char delimiter;
    const hd_row *header;           /* the first row below any titles; NULL if there is none */
    HD_VECTOR(const hd_row *) rows; /* below it, without the blank ones */
    int first_column;               /* past the columns at the left that are all empty */
    int header_shift;               /* 1 where, as R writes it, no heading is above the names */
    bool keep_na;
} hd_sheet;

/* Clear the sheet even after a fault. */
bool hd_sheet_read(hd_sheet *sheet, const hd_source *source, hd_error *error);
/* The first rows, to recognise a format by. Says whether there is a header. */
bool hd_sheet_sample(hd_sheet *sheet, const hd_source *source);
void hd_sheet_clear(hd_sheet *sheet);

/* Columns are counted from the first that is in use. */
int hd_sheet_width(const hd_sheet *sheet);
const char *hd_sheet_heading(const hd_sheet *sheet, int column);
const char *hd_sheet_cell(const hd_sheet *sheet, int row, int column);
/* The same for a cell that holds a name: empty if it says that the name is missing. */
const char *hd_sheet_name(const hd_sheet *sheet, int row, int column);
/* The first column with one of these headings, as in "a|b"; or -1. */
int hd_sheet_find(const hd_sheet *sheet, const char *headings);
/* Makes the header the first of the rows. */
void hd_sheet_drop_header(hd_sheet *sheet);

typedef struct {
    int of[HD_ENTRY_TYPES];
} hd_entry_counts;

hd_entry_counts hd_sheet_count(const hd_sheet *sheet, int column);
/* Whether the column has memberships, and else only empty cells. */
bool hd_sheet_holds_memberships(const hd_sheet *sheet, int column);
/* Whether each row has a cell of its own in the column. */
bool hd_sheet_is_distinct(const hd_sheet *sheet, int column);

/* Fails if the row is wider than the header, and notes what may be a slip. */
bool hd_sheet_check_row(const hd_sheet *sheet, int row, const hd_reader *in);

/* Notes the first name that hd_sheet_name takes for missing, in a column or, for -1, in any. */
void hd_sheet_note_missing(const hd_sheet *sheet, int column, const hd_reader *in);

/* Whether the headings are like "element" and "set", which makes it a list of pairs. */
bool hd_sheet_has_pair_header(const hd_sheet *sheet);
/* Whether they are like "source" and "target". */
bool hd_sheet_has_graph_header(const hd_sheet *sheet);
/* Whether each row seems to be the name of a set and then its elements. */
bool hd_lists_sets_in_rows(const hd_source *source);

#endif
