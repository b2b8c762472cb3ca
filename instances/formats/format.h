/* The file formats of hypergraphs, described in docs/formats.md. Each is a file in this folder
 * and a row in the table of format.c. */
#ifndef HD_INSTANCES_FORMATS_FORMAT_H
#define HD_INSTANCES_FORMATS_FORMAT_H

#include "instances/formats/reader.h"

/* Nearly any text can be read as the native format, so a fit that may be chance gets a note. */
typedef enum { HD_FITS_NOT, HD_FITS_PERHAPS, HD_FITS_SURELY } hd_fit;

typedef struct {
    const char *name;
    const char *summary;
    const char *endings; /* as in "csv|tsv"; or NULL */
    bool one_line;       /* it can be a line of a batch */
    /* Looks at the content alone; NULL if that cannot tell. */
    hd_fit (*fit)(const hd_source *source);
    bool (*read)(hd_reader *in); /* NULL if it is only written */
    /* Appends whole lines, and leaves out what the format cannot hold. NULL if it is only read. */
    bool (*write)(hd_text *text, const hd_hypergraph *hypergraph, hd_error *error);
} hd_file_format;

extern const hd_file_format hd_format_hg, hd_format_line, hd_format_hif, hd_format_result,
    hd_format_sets, hd_format_table, hd_format_pairs, hd_format_columns, hd_format_zones,
    hd_format_hmetis, hd_format_pace, hd_format_graph6, hd_format_incidence6, hd_format_matroid,
    hd_format_venn, hd_format_intersections, hd_format_rows, hd_format_gmt, hd_format_ivenn,
    hd_format_tags, hd_format_digraph6, hd_format_bases, hd_format_nonbases, hd_format_closures,
    hd_format_configuration, hd_format_letters;

/* Ended by NULL. */
extern const hd_file_format *const hd_file_formats[];

const hd_file_format *hd_file_format_find(const char *name, hd_error *error);
/* The first that can be written and has the path's ending, or NULL. */
const hd_file_format *hd_file_format_for_path(const char *path);
/* By the content, and by the ending where that leaves a choice. `is_guess` may be NULL. */
const hd_file_format *hd_file_format_recognise(bool *is_guess, const hd_source *source);

/* Reads the source in the format that it names, or else in the one that is recognised. */
hd_hypergraph *hd_hypergraph_read(hd_source *source, hd_error *error);

/* Fills an empty text for a file of this name, and adds a note for all that would not be read
 * back from it. Without `notes`, to lose more than names is a fault. */
bool hd_hypergraph_write(hd_text *text, hd_strings *notes, const hd_hypergraph *hypergraph,
                         const hd_file_format *format, const char *path, hd_error *error);

#endif
