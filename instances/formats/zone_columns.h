/* Recognises a list of zones that a spreadsheet, R or pandas has saved as a table. */
#ifndef HD_INSTANCES_FORMATS_ZONE_COLUMNS_H
#define HD_INSTANCES_FORMATS_ZONE_COLUMNS_H

#include "instances/formats/source.h"

typedef struct {
    int sets, size; /* columns of the source's sheet */
    bool has_header;
} hd_zone_columns;

/* Says whether the source is such a table. */
bool hd_find_zone_columns(hd_zone_columns *columns, const hd_source *source);

#endif
