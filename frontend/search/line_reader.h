/* The lines of a batch, one at a time, so that a stream of any length needs little memory. */
#ifndef HD_FRONTEND_SEARCH_LINE_READER_H
#define HD_FRONTEND_SEARCH_LINE_READER_H

#include "base/text.h"
#include "instances/kind.h"

typedef struct {
    const char *label;
    hd_text line; /* without its line break */
    int number;
    int fault; /* the errno of a failed read, or 0 */

    int descriptor;
    hd_text buffer; /* a block of the file; all of a bundled or UTF-16 one */
    size_t used;
    bool ended, after_carriage_return;
    enum { HD_LINE_PARTIAL, HD_LINE_WHOLE, HD_LINE_TAKEN } line_state;
} hd_line_reader;

/* A bundled instance, which must be of the kind, is one line. Close the reader even after a fault.
 */
bool hd_line_reader_open(hd_line_reader *reader, const char *path, const hd_kind *kind,
                         hd_error *error);
/* Moves to the next line that is neither blank nor a comment, if there is one. */
bool hd_line_reader_next(hd_line_reader *reader);
/* Whether that would return without waiting for input. It gives up the current line. */
bool hd_line_reader_is_ready(hd_line_reader *reader);
/* After `fault` was set: fails with the cause. */
bool hd_line_reader_fail(const hd_line_reader *reader, hd_error *error);
void hd_line_reader_close(hd_line_reader *reader);

#endif
