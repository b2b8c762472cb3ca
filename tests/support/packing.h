/* Builds workbooks for the tests and the fuzzer. */
#ifndef HD_TESTS_SUPPORT_PACKING_H
#define HD_TESTS_SUPPORT_PACKING_H

#include "base/text.h"

/* An .xlsx with the sheets "Old", which is hidden, "Data" and "More". `data` is the whole XML of
 * the second. The shared strings are "Tea", "Milk" in two runs with a phonetic guide, and
 * "a_x0031_". */
hd_text workbook_with(const char *data);

#endif
