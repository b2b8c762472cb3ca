/* Text to be read, with what an error needs to name its place. However it was saved, a reader
 * sees UTF-8 without a byte-order mark or NULs, in lines that end in '\n'. */
#ifndef HD_INSTANCES_FORMATS_SOURCE_H
#define HD_INSTANCES_FORMATS_SOURCE_H

#include "base/json.h"
#include "base/options.h"
#include "base/vector.h"

typedef struct {
    char *label;     /* the path, or what stands for it in messages */
    char *file_name; /* whose ending may hint at the format */
    char *text;
    int first_line;        /* the number of the text's first line */
    bool one_line;         /* a line of a batch, */
    hd_strings notes;      /* warnings for the user, each with its place */
    const char *format;    /* the one that the user named, or NULL */
    const char *unused;    /* what the reader passed over, such as "weights"; or NULL */
    const char *read_as;   /* the name of the format in which it was read, or NULL */
    char delimiter;        /* of its cells, where that is known; else NUL */
    bool has_other_sheets; /* and the user has picked none */
    /* As in hd_options. */
    bool counts, merge_rows, keep_na, matroid;
    int per_line;
} hd_source;

/* `path` is a file, "-" or "@name". A compressed file is unpacked, and a workbook's sheet becomes
 * CSV. Clear the source even after a fault. */
bool hd_source_open(hd_source *source, const char *path, hd_error *error);
bool hd_source_from_bytes(hd_source *source, const char *bytes, size_t size, const char *label,
                          int first_line, hd_error *error);
/* hd_source_open, with the options that say how to read. */
bool hd_source_open_with(hd_source *source, const char *path, const hd_options *options,
                         hd_error *error);
/* Takes those options, but for the sheet. */
void hd_source_configure(hd_source *source, const hd_options *options);
void hd_source_clear(hd_source *source);

/* Fails with `label:line: cause`. Line 0 stands for the source as a whole. */
bool hd_source_fail(hd_error *error, const hd_source *source, int line, const char *format, ...)
    HD_PRINTF(4, 5);
/* Adds the note `label:line: text`. */
void hd_source_note(hd_source *source, int line, const char *format, ...) HD_PRINTF(3, 4);

/* Parses the source's text, or a text with the same lines, as JSON. */
json_t *hd_source_json(const hd_source *source, const char *text, hd_error *error);

/* Whether the file's name ends as that of a table does. */
bool hd_source_is_named_as_table(const hd_source *source);

#endif
