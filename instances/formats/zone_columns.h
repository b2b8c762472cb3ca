/* Recognises a list of zones that a spreadsheet, R or pandas has saved as a table. */
#ifndef HD_INSTANCES_FORMATS_ZONE_COLUMNS_H
#define HD_INSTANCES_FORMATS_ZONE_COLUMNS_H

#include "instances/formats/sheet.h"

typedef struct {
    int sets, size; /* columns of the source's sheet; no `sets`, -1, if each set has its own */
    bool has_header;
} hd_zone_columns;

bool hd_ends_in_total(const hd_sheet *sheet);

/* Says whether the source is such a table. */
bool hd_find_zone_columns(hd_zone_columns *columns, const hd_source *source);

#endif
