/* What the front end needs to know of a type of instance. */
#ifndef HD_INSTANCES_KIND_H
#define HD_INSTANCES_KIND_H

#include "base/json.h"
#include "instances/formats/source.h"

typedef struct {
    const char *name;
    /* Recognises the format, and adds its warnings to the source's notes. */
    void *(*read)(hd_source *source, hd_error *error);
    /* The `instance` of a result, from which from_json rebuilds it whole. */
    json_t *(*to_json)(const void *instance);
    void *(*from_json)(const json_t *json, hd_error *error);
    /* A new instance for --dual; NULL if the kind has none. */
    void *(*dual)(const void *instance);
    void (*free)(void *instance);
} hd_kind;

#endif
