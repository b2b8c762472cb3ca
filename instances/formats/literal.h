/* Nested lists as JSON, Python, Sage, GAP and papers write them. A JSON parser will not do, as
 * they differ in quotes, brackets and wrappers such as `frozenset(...)`. */
#ifndef HD_INSTANCES_FORMATS_LITERAL_H
#define HD_INSTANCES_FORMATS_LITERAL_H

#include "instances/formats/source.h"

typedef enum {
    HD_LITERAL_WORD,
    HD_LITERAL_STRING,
    HD_LITERAL_LIST,  /* in [] or {} */
    HD_LITERAL_TUPLE, /* in () */
    HD_LITERAL_CALL   /* name(...); a call on one value is read as that value */
} hd_literal_type;

typedef struct hd_literal {
    hd_literal_type type;
    int line;
    char *key;  /* from `key: value`, `key = value` or `key := value`; or NULL */
    char *text; /* of a word or a string */
    HD_VECTOR(struct hd_literal) items;
} hd_literal;

static inline bool hd_literal_is_nested(const hd_literal *value)
{
    return value->type >= HD_LITERAL_LIST;
}

/* Reads all the values in the text as the items of one list. Clear it even after a fault. */
bool hd_literal_read(hd_literal *all, const hd_source *source, hd_error *error);
void hd_literal_clear(hd_literal *value);

/* The first item with one of these keys, as in "a|b"; or NULL. */
const hd_literal *hd_literal_field(const hd_literal *record, const char *keys);

/* A new string that names the value, such as "a" or "(0,1)". */
char *hd_literal_spelling(const hd_literal *value);

#endif
