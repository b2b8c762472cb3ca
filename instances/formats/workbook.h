/* One sheet of an Excel workbook (.xlsx), as the CSV that Excel would save. */
#ifndef HD_INSTANCES_FORMATS_WORKBOOK_H
#define HD_INSTANCES_FORMATS_WORKBOOK_H

#include "base/error.h"
#include "base/text.h"

/* `sheet` is a name, a number from 1, or NULL for the first that is not hidden. If that passes
 * over others, `note` gets a new string. The caller names the place of a fault. */
bool hd_workbook_read(hd_text *csv, char **note, const char *bytes, size_t size, const char *sheet,
                      hd_error *error);

#endif
