/* What the readers and writers of all formats share: names, faults and lines. */
#ifndef HD_INSTANCES_FORMATS_READER_H
#define HD_INSTANCES_FORMATS_READER_H

#include "instances/hypergraph/hypergraph.h"

typedef struct {
    hd_hypergraph *hypergraph; /* empty at the start */
    hd_source *source;
    hd_error *error;
    HD_VECTOR(char) spellings; /* for each vertex, whether it was met in quotes, without, or both */
} hd_reader;

#define HD_READER_FAIL(in, line, ...) hd_source_fail((in)->error, (in)->source, line, __VA_ARGS__)

/* A first line that marks a text as native, whatever else it resembles. */
extern const char hd_native_mark[];

bool hd_reader_check_name(const hd_reader *in, int line, const char *text);
/* A new string with the name as it is stored; or NULL, and a fault, if it cannot be a name. */
char *hd_reader_name(const hd_reader *in, int line, const char *text);
/* Replaces a label by a printable copy of the text, unless that is NULL, empty or too long. */
void hd_reader_label(char **label, const char *text);
/* The number of a name in the table, to which it is added if it is new; -1 on a fault. */
int hd_reader_number(const hd_reader *in, hd_names *names, int line, const char *text);
int hd_reader_vertex(const hd_reader *in, int line, const char *text);
/* The same where 1 and "1" differ to the file's author. They are one vertex, with a note. */
int hd_reader_typed_vertex(hd_reader *in, int line, const char *text, bool quoted);
/* Adds the vertices `first`, `first` + 1 and so on. */
bool hd_reader_numbered_vertices(const hd_reader *in, int line, int first, int64_t count);
/* Adds the vertex, and appends it to a hyperedge's members. */
bool hd_reader_member(const hd_reader *in, hd_ints *members, int line, const char *text);
/* The same for each character of these bytes. */
bool hd_reader_letters(const hd_reader *in, hd_ints *members, int line, const char *text,
                       size_t size);
/* Notes repeated members. `name` may be NULL or empty. */
bool hd_reader_edge(const hd_reader *in, int line, const char *name, const hd_ints *members);
bool hd_reader_arc(const hd_reader *in, int line, const char *name, const hd_ints *tail,
                   const hd_ints *head);
/* Where names are typed again and again, notes those that differ only in case or spacing. */
void hd_reader_note_near_names(const hd_reader *in, const hd_names *names);
/* Fails, as there are more vertices or hyperedges than the limit. */
bool hd_reader_too_many(const hd_reader *in, int line);

/* Sets that are filled in any order. A zeroed one is empty. */
typedef struct {
    hd_names names;
    hd_lists members;
} hd_named_sets;

/* The number of the set, which is added if it is new; -1 on a fault. */
int hd_reader_set(const hd_reader *in, hd_named_sets *sets, int line, const char *name);
/* Makes them the hyperedges, and clears them. */
void hd_reader_take_sets(const hd_reader *in, hd_named_sets *sets);

/* A line of a source: from `at`, past its leading white space, up to `end`. */
typedef struct {
    const char *at, *end, *next;
    int number;
} hd_line;

hd_line hd_line_before(const hd_source *source);
/* Moves to the next line that is not blank and starts with none of the comment marks. */
bool hd_line_next(hd_line *line, const char *comment_marks);
/* Moves `at` past white space, and says whether anything is left. */
bool hd_line_has_more(hd_line *line);

/* For formats that hold an instance a line: finds that line, and fails if there are more. */
bool hd_reader_only_line(hd_line *line, const hd_reader *in, const char *what);

/* A new array with each vertex's place, from 0, in a format that only numbers them. Vertices
 * named 1 to n keep their numbers. */
int *hd_vertex_numbers(const hd_hypergraph *hypergraph);
/* A JSON number if the name is a plain integer, and else a string. */
json_t *hd_name_to_json(const char *name);

#endif
