/* Reads the lines of a formula or a clausal proof: words, then numbers. */
#ifndef HD_CHECK_PROOF_READER_H
#define HD_CHECK_PROOF_READER_H

#include "base/vector.h"

typedef struct {
    const char *at;
    int line; /* from 1 */
} hd_lines;

/* Each of these reads within the current line, and leaves the place alone if it fails. */
bool hd_lines_keyword(hd_lines *lines, const char *word);
bool hd_lines_number(int *number, hd_lines *lines);
/* A new string, or NULL at the line's end. */
char *hd_lines_word(hd_lines *lines);

/* Appends numbers, and says whether they were all that the line had left. */
bool hd_lines_numbers(hd_ints *numbers, hd_lines *lines);
/* Sets the literals to the rest of the line, whose only 0 must be its last number. */
bool hd_lines_clause(hd_ints *literals, hd_lines *lines);

bool hd_lines_at_line_end(hd_lines *lines);
/* Goes to the start of the next line, or to the text's end. */
void hd_lines_next(hd_lines *lines);

#endif
