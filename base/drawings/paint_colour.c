#include "base/drawings/paint_colour.h"

static const char *const names[HD_PAINT_COLOURS] = {"red",    "blue", "green",  "yellow",
                                                    "orange", "cyan", "magenta"};

char hd_paint_letter(int colour)
{
    return names[colour][0];
}

const char *hd_paint_name(int colour)
{
    return names[colour];
}

int hd_paint_from_letter(char letter)
{
    for (int colour = 0; colour < HD_PAINT_COLOURS; colour++)
        if (letter == names[colour][0] || letter == names[colour][0] - 'a' + 'A')
            return colour;
    return -1;
}

int hd_paint_from_word(const char *word)
{
    if (word[0] && !word[1])
        return hd_paint_from_letter(word[0]);
    for (int colour = 0; colour < HD_PAINT_COLOURS; colour++)
        if (hd_text_is_one_of(word, names[colour]))
            return colour;
    return -1;
}

json_t *hd_paint_to_json(int colour)
{
    return json_stringn(names[colour], 1);
}

int hd_paint_from_json(const json_t *json)
{
    return json_is_string(json) ? hd_paint_from_word(json_string_value(json)) : -1;
}
