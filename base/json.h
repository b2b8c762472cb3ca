/* The one door to Jansson. */
#ifndef HD_BASE_JSON_H
#define HD_BASE_JSON_H

#include "base/error.h"
#include "base/text.h"
#include "base/vector.h"

#include <jansson.h>

/* Parses one value and refuses repeated keys. A fault is `label:line: cause`. */
json_t *hd_json_parse(const char *text, const char *label, hd_error *error);

/* The same for the next of several values. Moves the text and its line number to the one after. */
json_t *hd_json_parse_next(const char **text, int *line, const char *label, hd_error *error);

/* Appends the value on one line. `ascii` escapes every other character. */
void hd_json_print(hd_text *text, const json_t *value, bool ascii);

json_t *hd_ints_to_json(const hd_ints *ints);
/* Appends the values. Fails unless it is an array of whole numbers from 0 to bound - 1. */
bool hd_indices_from_json(hd_ints *indices, const json_t *json, int bound);

/* A string member, or NULL if it is missing or no string. */
const char *hd_json_string_at(const json_t *object, const char *key);

#endif
