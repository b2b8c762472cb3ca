/* The colours of grids and paintings. Each has a number, a letter and a name. */
#ifndef HD_BASE_DRAWINGS_PAINT_COLOUR_H
#define HD_BASE_DRAWINGS_PAINT_COLOUR_H

#include "base/json.h"

enum { HD_PAINT_RED, HD_PAINT_BLUE, HD_PAINT_COLOURS = 7 };

/* A set of colours: bit c stands for colour c. */
typedef uint8_t hd_paints;

static inline hd_paints hd_paints_of(int colour)
{
    return (hd_paints)(1U << colour);
}

static inline bool hd_paints_have(hd_paints paints, int colour)
{
    return paints >> colour & 1;
}

static inline int hd_paints_count(int paints)
{
    return __builtin_popcount((unsigned)paints);
}

/* The lowest colour of a set that is not empty. */
static inline int hd_paints_first(hd_paints paints)
{
    return __builtin_ctz(paints);
}

/* The lowest colour of the set from `from` on, or else HD_PAINT_COLOURS. */
static inline int hd_paints_next(int paints, int from)
{
    return __builtin_ctz(((unsigned)paints >> from << from) | 1U << HD_PAINT_COLOURS);
}

// NOLINTBEGIN(bugprone-macro-parentheses): a declared name cannot stand in parentheses
#define HD_PAINTS_EACH(colour, paints)                                                             \
    for (int colour = hd_paints_next(paints, 0); colour < HD_PAINT_COLOURS;                        \
         colour = hd_paints_next(paints, colour + 1))
// NOLINTEND(bugprone-macro-parentheses)

char hd_paint_letter(int colour);
const char *hd_paint_name(int colour);

/* Each takes either letter case, and gives -1 for no colour. A word is a name or a letter. */
int hd_paint_from_letter(char letter);
int hd_paint_from_word(const char *word);

/* In JSON a colour is its letter. */
json_t *hd_paint_to_json(int colour);
int hd_paint_from_json(const json_t *json);

#endif
