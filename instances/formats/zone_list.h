/* Zones with their sizes, as each notation for them is parsed. */
#ifndef HD_INSTANCES_FORMATS_ZONE_LIST_H
#define HD_INSTANCES_FORMATS_ZONE_LIST_H

#include "instances/formats/reader.h"

typedef struct {
    hd_strings sets;
    double size;
    int line;
    char *label; /* of its only set; or NULL */
} hd_listed_zone;

typedef struct {
    HD_VECTOR(hd_listed_zone) zones;
    bool with_overlaps; /* a size counts all that lies in these sets, whatever else holds it */
} hd_zone_list;

/* Whether the text starts with a space or a mark that parts names where no & does. */
bool hd_zone_is_filler(const char *at);
/* Appends the names from `at` to `end`, and says whether every quote is closed. */
bool hd_zone_parse_sets(hd_strings *sets, const char *at, const char *end, bool ampersands);

/* Makes each set a hyperedge, and each zone that is not empty a vertex with a size. */
bool hd_zone_list_build(const hd_zone_list *list, const hd_reader *in);
void hd_zone_list_clear(hd_zone_list *list);

/* Each says whether the whole source is in its notation, and else leaves the list empty. */
/* `A=9, "A&B": 2`, perhaps within R's `c(...)` or braces. `is_sure` if nothing else reads so. */
bool hd_zone_vector_parse(hd_zone_list *list, bool *is_sure, const hd_source *source);
/* The records of venn.js: `[{"sets": ["A", "B"], "size": 2}]`. A size that is no number is -1. */
bool hd_zone_records_parse(hd_zone_list *list, const hd_source *source);

#endif
